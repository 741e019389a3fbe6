import type { Tree } from "../index.js";

const FROZEN_STRINGS =
  /^#\s*(?:-\*-.*)?frozen[_-]string[_-]literal\s*:\s*(true|false)\s*(?:$|;|-\*-)/i;

/** What `# frozen_string_literal:` says above the first statement; null if there is none. */
export function frozenStringSetting({ comments, program }: Tree): boolean | null {
  const codeStart = program.body.statements[0]?.start ?? Infinity;
  let setting: boolean | null = null;
  for (const { start, text } of comments) {
    if (start > codeStart) break;
    const value = FROZEN_STRINGS.exec(text)?.[1];
    if (value) setting = value.toLowerCase() === "true";
  }
  return setting;
}
