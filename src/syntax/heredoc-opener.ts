import type { Heredoc } from "./nodes/index.js";

export type HeredocOpener = Pick<Heredoc, "indent" | "quote" | "tag">;

/** Takes `<<~'TAG'` apart. */
export function readHeredocOpener(source: string): HeredocOpener {
  const third = source[2];
  const indent = third === "-" || third === "~" ? third : "";
  const name = source.slice(2 + indent.length);
  const first = name[0];
  const quote = first === "'" || first === '"' || first === "`" ? first : "";
  return { indent, quote, tag: quote ? name.slice(1, -1) : name };
}
