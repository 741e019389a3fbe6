import type { Node, RegexpLiteral } from "../src/syntax/index.js";
import type { Doc } from "./builders.js";
import type { Context } from "./context.js";
import { isJump } from "./positions.js";
import { isCommand } from "./shapes.js";
import { escapesDelimiter, hasText } from "./strings.js";
import { countedByCharacter } from "./width.js";

/** Slashes, or `%r{}` where slashes would need escapes or look like a division. */
export function printRegexp(node: RegexpLiteral, context: Context): Doc {
  const [open, close] = delimitersOf(node);
  const dropsEscapes = node.close.text === "/" && close !== "/";
  const parts = node.parts.map((part) => {
    if (part.kind !== "text") return context.print(part);
    return countedByCharacter(dropsEscapes ? part.raw.replaceAll("\\/", "/") : part.raw);
  });
  return [open, parts, close, node.flags];
}

function delimitersOf(node: RegexpLiteral): [string, string] {
  const { open, parts, close } = node;
  // Ruby drops the backslash before a delimiter, unless that has a meaning in a pattern.
  const dropsBackslash = !/[/})\]|]/.test(close.text) && escapesDelimiter(parts, open, close);
  if (dropsBackslash) return [open.text, close.text];
  if (!hasText(parts, /\//) && !looksLikeDivision(node)) return ["/", "/"];
  return hasText(parts, /[{}]/) ? [open.text, close.text] : ["%r{", "}"];
}

/** `match / a/` and `match /=a/`. */
function looksLikeDivision(node: RegexpLiteral): boolean {
  const [first] = node.parts;
  if (first?.kind !== "text" || !/^[ =]/.test(first.raw)) return false;
  for (let outer: Node | null = node.parent; outer; outer = outer.parent) {
    if (isCommand(outer) && outer.kind !== "yield") return true;
    const isKeyword = isJump(outer) || outer.kind === "yield" || (outer.kind === "call" && outer.name.text === "not");
    if (isKeyword && node.open.text !== "/") return true;
  }
  return false;
}
