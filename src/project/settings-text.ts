import { isUtf8 } from "node:buffer";
import { wideEncodingOf } from "./encoding.js";

const LAST_CODE_POINT = 0x10ffff;

/** The text of a file of settings, whatever its editor saved it as. A lone CR becomes a line feed. */
export function decodeSettings(bytes: Buffer): string {
  return decode(bytes)
    .replace(/^\ufeff/, "")
    .replace(/\r(?!\n)/g, "\n");
}

function decode(bytes: Buffer): string {
  const wide = wideEncodingOf(bytes);
  // What is not UTF-8 is most likely from Windows, whose accented letters are those of Latin-1.
  if (!wide) return bytes.toString(isUtf8(bytes) ? "utf8" : "latin1");

  const width = wide === "UTF-32" ? 4 : 2;
  const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  let text = "";
  for (let at = 0; at + width <= bytes.length; at += width) {
    const code = isBigEndian ? bytes.readUIntBE(at, width) : bytes.readUIntLE(at, width);
    text += code <= LAST_CODE_POINT ? String.fromCodePoint(code) : "\ufffd";
  }
  return text;
}
