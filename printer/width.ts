import { type Doc, trim } from "./builders.js";

const NOT_ASCII = /[^\0-\x7f]/;
const WIDE =
  /[\u1100-\u115f\u2e80-\u303e\u3041-\u3096\u309b-\ua4c6\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6b\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/gu;

/**
 * Prettier counts CJK and emoji as two columns, and Syntax Tree as one. This evens it out: a tab
 * has no width to Prettier, but trimming it gives one back. It must follow a visible character.
 */
export function countedByCharacter(text: string): Doc {
  const wide = NOT_ASCII.test(text) ? text.match(WIDE) : null;
  if (!wide) return text;
  const visible = text.search(WIDE);
  const split = visible + (wide[0]?.length ?? 0);
  return [text.slice(0, split), "\t".repeat(wide.length), trim, text.slice(split)];
}

/** The width of what follows the last possible line break. Counting stops past `limit`. */
export function lastLineWidth(doc: Doc, limit: number): number {
  const stack = [doc];
  let width = 0;
  for (let next = stack.pop(); next !== undefined && width <= limit; next = stack.pop()) {
    if (typeof next === "string") width += next.startsWith("\t") ? 0 : next.length;
    else if (Array.isArray(next)) for (const part of next) stack.push(part);
    else if (next.type === "line") break;
    else if (next.type === "if-break") stack.push(next.breakContents);
    else if (next.type !== "line-suffix" && "contents" in next) stack.push(next.contents);
  }
  return width;
}
