import { isUtf8 } from "node:buffer";
import { declaredEncoding } from "../syntax/query/magic-comments.js";
import { UserError } from "./errors.js";

/** A file's text, and the way to store a new text as the old one was stored. */
export interface Decoded {
  text: string;
  encode(text: string): Buffer;
}

export class EncodingError extends UserError {
  constructor(
    message: string,
    readonly line = 1,
  ) {
    super(message);
  }
}

const DATA_MARKER = /^__END__\r?\n/m;
/** Any byte is at home in these, and Latin-1 gives each a character of its own. */
const BYTE_ENCODINGS = /^(binary|ascii-8bit|(us-)?ascii|iso-?8859-1)$/i;

export async function decode(bytes: Buffer): Promise<Decoded> {
  const wide = wideEncodingOf(bytes);
  if (wide) throw new EncodingError(`Ruby cannot read ${wide}. Save the file as UTF-8.`);
  // Whatever the magic comment says, as that is how Prettier reads the file, and nothing is lost.
  if (isUtf8(bytes)) return { text: bytes.toString(), encode: (text) => Buffer.from(text) };

  const raw = bytes.toString("latin1");
  // A template names its encoding in a comment tag.
  const declared = declaredEncoding(raw.replace(/^<%(?=#)/, ""))?.replace(/-(unix|dos|mac)$/i, "");
  if (!declared || /^utf-?8$/i.test(declared)) return decodeUpToData(bytes, raw);
  if (!BYTE_ENCODINGS.test(declared)) return decodeAs(declared, bytes, raw);
  return { text: raw, encode: (text) => Buffer.from(text, "latin1") };
}

export function wideEncodingOf(bytes: Buffer): string | null {
  const start = bytes.toString("hex", 0, 4);
  if (/^(fffe0000|0000feff)/.test(start)) return "UTF-32";
  // Without a byte-order mark, every other byte of ASCII text is zero.
  return /^(fffe|feff|((?!00)..00){2}|(00(?!00)..){2})/.test(start) ? "UTF-16" : null;
}

/** Ruby does not read past `__END__`, so any bytes may follow it. */
function decodeUpToData(bytes: Buffer, raw: string): Decoded {
  const marker = DATA_MARKER.exec(raw);
  const code = bytes.subarray(0, marker?.index);
  if (!marker || !isUtf8(code)) {
    throw new EncodingError(
      "This line is not valid UTF-8. Save the file as UTF-8, or name its encoding on the first " +
        "line, as in `# encoding: windows-1252`.",
      firstLine(raw, (line) => !isUtf8(line)),
    );
  }
  return {
    text: code.toString() + raw.slice(marker.index),
    encode(text) {
      const end = text.search(DATA_MARKER);
      return Buffer.concat([
        Buffer.from(text.slice(0, end)),
        Buffer.from(text.slice(end), "latin1"),
      ]);
    },
  };
}

async function decodeAs(name: string, bytes: Buffer, raw: string): Promise<Decoded> {
  const { default: iconv } = await import("iconv-lite");
  const encoding = name.replace(/^(eucjp-ms|cp51932)$/i, "euc-jp");
  if (!iconv.encodingExists(encoding)) {
    throw new EncodingError(`The encoding ${name} is not supported. Save the file as UTF-8.`);
  }
  const isLossy = (part: Buffer): boolean =>
    !part.equals(iconv.encode(iconv.decode(part, encoding), encoding));

  const text = iconv.decode(bytes, encoding);
  if (text.includes("\ufffd")) {
    const line = firstLine(raw, (part) => iconv.decode(part, encoding).includes("\ufffd"));
    throw new EncodingError(`This line is not valid ${name}, which the file says it is in.`, line);
  }
  return {
    text,
    encode(output) {
      // Some characters have two codes, and a string must keep the one it has.
      if (!isLossy(bytes)) return iconv.encode(output, encoding);
      const message = `A character here would not be written back as the same ${name} bytes.`;
      throw new EncodingError(message, firstLine(raw, isLossy));
    },
  };
}

function firstLine(raw: string, test: (line: Buffer) => boolean): number {
  return raw.split("\n").findIndex((line) => test(Buffer.from(line, "latin1"))) + 1;
}
