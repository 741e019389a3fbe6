// Prism knows nothing of tags. For two common mistakes, the tag is the thing to point at.
import { RubySyntaxError } from "../format/errors.js";
import { readAs } from "../guard/index.js";
import { Lines } from "../syntax/index.js";
import type { Tag } from "./tags.js";

const CUT_STRING =
  "This tag ends inside a string, at its first `%>`. In double quotes, write `%\\>`.";
const NO_VALUE = "This tag has no value to output. Open it with `<%`.";
const STARTS_FRAGMENT = /^\s*(?:if|unless|elsif|else|case|when|while|until|for|end)\b/;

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
