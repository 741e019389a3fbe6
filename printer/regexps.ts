import type { RegexpLiteral } from "../src/syntax/index.js";
import { isCommand, isJump, isNot } from "../src/syntax/query/index.js";
import { ancestorTest } from "./ancestry.js";
import type { Doc } from "./builders.js";
import type { Context } from "./context.js";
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
  return isInCommand(node) || (node.open.text !== "/" && followsKeyword(node));
}

/** A command does not count if it may gain parentheses, as it does around a broken ternary. */
const isInCommand = ancestorTest(
  (child, parent) =>
    (isCommand(parent) && parent.kind !== "yield" && child.kind !== "if") || undefined,
);

const followsKeyword = ancestorTest(
  (_, parent) => isNot(parent) || isJump(parent) || parent.kind === "yield" || undefined,
);
