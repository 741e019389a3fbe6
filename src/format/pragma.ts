import { isHeaderComment } from "../syntax/query/magic-comments.js";

const PRAGMA = /^[ \t]*#[ \t]*@(?:format|prettier)[ \t]*$/m;
const IGNORE_PRAGMA = /^[ \t]*#[ \t]*@no(?:format|prettier)[ \t]*$/m;

export function hasPragma(text: string): boolean {
  return PRAGMA.test(text);
}

export function hasIgnorePragma(text: string): boolean {
  return IGNORE_PRAGMA.test(text);
}

/** The pragma goes below the shebang and the magic comments, some of which work only at the top. */
export function insertPragma(text: string): string {
  const lines = text.split("\n");
  const firstCode = lines.findIndex((line) => !/^\s*(?:#|$)/.test(line));
  const comments = firstCode < 0 ? lines : lines.slice(0, firstCode);
  const headerLength = comments.findLastIndex(isHeaderComment) + 1;
  const above = headerLength > 0 ? [...lines.slice(0, headerLength), ""] : [];
  const below = lines.slice(headerLength);
  const gap = below[0]?.startsWith("#") ? [] : [""];
  return [...above, "# @format", ...gap, ...below].join("\n");
}
