import { isUtf8 } from "node:buffer";
import { readFile } from "node:fs/promises";
import { RefusalError } from "../pipeline/errors.js";
import { insertPragma } from "../pipeline/pragma.js";
import { BYTE_ORDER_MARK } from "../pipeline/source.js";
import { Lines } from "../syntax/index.js";

const REPLACEMENT_CHARACTER = "\uFFFD";
const OTHER_ENCODING = /^(?:#!.*\n)?[ \t]*#.*?coding[ \t]*[:=][ \t]*(?!utf-?8)\w/i;
const ADVICE = "Format this file with `standard --fix`, which keeps its bytes.";

/**
 * Before a plugin sees a file, Prettier decodes it as UTF-8 and turns each CR into a line feed.
 * This returns the text with its line ends as they were saved, or null when the text is not that of
 * a file, and refuses a text that has been damaged.
 */
export async function recoverOriginal(text: string, filepath?: string): Promise<string | null> {
  const bytes = filepath ? await readFile(filepath).catch(() => null) : null;
  const saved = bytes && withoutMark(bytes.toString("utf8"));
  const original = saved !== null && wasReadAs(saved, text) ? saved : null;

  if (isUtf16(text)) {
    throw refusal(text, 0, "This file is in UTF-16, which Ruby cannot run. Save it as UTF-8.");
  }
  const replaced = text.indexOf(REPLACEMENT_CHARACTER);
  if (replaced >= 0 && (bytes && original ? !isUtf8(bytes) : OTHER_ENCODING.test(text))) {
    throw refusal(text, replaced, `Prettier has lost bytes that are not UTF-8. ${ADVICE}`);
  }
  const loneReturn = original?.search(/\r(?!\n)/) ?? -1;
  if (original && loneReturn >= 0) {
    throw refusal(original, loneReturn, `Prettier has turned a lone CR into a line end. ${ADVICE}`);
  }
  return original;
}

function withoutMark(text: string): string {
  return text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;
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
