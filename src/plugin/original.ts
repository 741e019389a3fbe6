import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import type { ParserOptions } from "prettier";
import { RefusalError } from "../format/errors.js";
import { fromLineFeeds, toLineFeeds } from "../format/line-ends.js";
import { insertPragma } from "../format/pragma.js";
import { withoutMark } from "../format/source.js";
import { Lines } from "../syntax/index.js";
import { declaredEncoding } from "../syntax/query/magic-comments.js";

const REPLACEMENT_CHARACTER = "\uFFFD";
const DATA_SECTION = /^__END__\r?\n[^]*/m;
const ADVICE = "Format this file with `standard --fix`, which keeps its bytes.";

/**
 * Before a plugin sees a file, Prettier decodes it as UTF-8 and turns each CR into a line feed.
 * With the saved file to go by, this refuses a text that has been damaged that way, and gives a
 * data section its own line ends back.
 */
export function recoverOriginal(text: string, options: ParserOptions): string {
  const { filepath, endOfLine } = options;
  const bytes = filepath ? readSaved(filepath) : null;
  const saved = withoutMark(bytes?.toString("utf8") ?? "");
  refuseDamage(text, bytes && wasReadAs(saved, text) ? bytes : null);

  // The text may be an editor's buffer, and differ from the saved file everywhere but in its data.
  const savedData = DATA_SECTION.exec(saved)?.[0] ?? "";
  const data = text.endsWith(toLineFeeds(savedData)) ? savedData : "";
  const code = text.slice(0, text.length - toLineFeeds(data).length);
  // Failing that, the best guess is that it had the line ends that it is to get.
  return fromLineFeeds(code, endOfLine === "crlf" ? "crlf" : "lf") + data;
}

/** Undoes what Prettier has done to a text, for a file that is to stay as it is. */
export function asSaved(text: string, file: string): string {
  const saved = withoutMark(readSaved(file)?.toString("utf8") ?? "");
  if (wasReadAs(saved, text)) return saved;
  return fromLineFeeds(text, saved.includes("\r\n") ? "crlf" : "lf");
}

/** Null if there is no such file. Waiting on the thread pool would cost more than formatting does. */
function readSaved(file: string): Buffer | null {
  try {
    return readFileSync(file);
  } catch {
    return null;
  }
}

/** `bytes` are those that the text was read from, if they are known. */
function refuseDamage(text: string, bytes: Buffer | null): void {
  if (isUtf16(text)) {
    throw refusal(text, 0, "This file is in UTF-16, which Ruby cannot run. Save it as UTF-8.");
  }
  const replaced = text.indexOf(REPLACEMENT_CHARACTER);
  if (
    replaced >= 0 &&
    (bytes ? !isUtf8(bytes) : !/^utf-?8/i.test(declaredEncoding(text) ?? "utf-8"))
  ) {
    throw refusal(text, replaced, `Prettier has lost bytes that are not UTF-8. ${ADVICE}`);
  }
  const saved = bytes?.includes("\r") ? bytes.toString("utf8") : "";
  const loneReturn = saved.search(/\r(?!\n)/);
  if (loneReturn >= 0) {
    throw refusal(saved, loneReturn, `Prettier has turned a lone CR into a line end. ${ADVICE}`);
  }
}

function wasReadAs(saved: string, text: string): boolean {
  const read = saved.replace(/\r\n?/g, "\n");
  return read === text || (read.length < text.length && insertPragma(read) === text);
}

/** Read as UTF-8, it starts with a ruined byte-order mark, or has a NUL beside each letter. */
function isUtf16(text: string): boolean {
  const start = text.replace(/^# @format\n+/, "").slice(0, 4);
  const hasMark = start.startsWith(REPLACEMENT_CHARACTER.repeat(2)) && text.includes("\0");
  return hasMark || /^(?:[^\0]\0){2}|^(?:\0[^\0]){2}/.test(start);
}

function refusal(text: string, offset: number, reason: string): RefusalError {
  return new RefusalError(reason, new Lines(text).positionOf(offset));
}
