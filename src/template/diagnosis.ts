// Prism knows nothing of tags. For some common mistakes, there is a better thing to point at.
import { RubySyntaxError } from "../format/errors.js";
import { readAs } from "../guard/index.js";
import { Lines } from "../syntax/index.js";
import type { Tag } from "./tags.js";

const CUT_STRING =
  "This tag ends inside a string, at its first `%>`. In double quotes, write `%\\>`.";
const NO_VALUE = "This tag has no value to output. Open it with `<%`.";
const STARTS_FRAGMENT = /^\s*(?:if|unless|elsif|else|case|when|while|until|for|end)\b/;
/** A bare name before a mark that starts an argument, or else is an operator: `total /2`, `a ? b :c`. */
const BEFORE_MARK = /(?<![\w.@$:])[a-z_]\w*(?=[ \t]+(?:[-+*/%&?:]|<<)[^\s=])/g;
const MAX_SUSPECTS = 20;

/** An error at a name, if the program is valid once that is a local, as it may be in a partial. */
export function blameName(program: string, error: RubySyntaxError): RubySyntaxError | null {
  const isValid = (ruby: string): boolean => !readAs(ruby, "3.4").error;
  const validWith = (names: readonly string[]): boolean =>
    isValid(`${names.join("=")}=nil\n${program}`);
  const lines = new Lines(program);
  const suspects = [...program.matchAll(BEFORE_MARK)]
    .filter(({ index }) => index < lines.endOf(error.start.line))
    .slice(-MAX_SUSPECTS)
    .filter(([name]) => isValid(`${name}=nil`));
  const names = suspects.map(([name]) => name);
  if (names.length === 0 || !validWith(names)) return null;
  const needed = suspects.findLast(
    ([name]) => !validWith(["_", ...names.filter((one) => one !== name)]),
  );
  if (!needed) return null;
  const { 0: name, index } = needed;
  return new RubySyntaxError(
    `This is valid only if \`${name}\` is a local. Put a space on both sides of the operator after it.`,
    lines.positionOf(index),
    lines.positionOf(index + name.length),
  );
}

/** An error at the tag that is to blame, if one plainly is. */
export function blameTag(text: string, tags: readonly Tag[]): RubySyntaxError | null {
  for (const { kind, start, end, code } of tags) {
    if (kind === "comment") continue;
    const ruby = text.slice(code.start, code.end);
    const { errors } = readAs(ruby, "3.4").parsed;
    const isCut = errors.some(({ message }) => message.startsWith("unterminated string"));
    const isFragment =
      kind === "output" &&
      errors.some(({ message }) => /`end`|'(?:end|els\w+|when)'/.test(message));
    if (isCut || (isFragment && STARTS_FRAGMENT.test(ruby))) {
      const lines = new Lines(text);
      return new RubySyntaxError(
        isCut ? CUT_STRING : NO_VALUE,
        lines.positionOf(start),
        lines.positionOf(end),
      );
    }
  }
  return null;
}
