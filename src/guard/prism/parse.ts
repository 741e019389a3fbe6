import type { Range } from "../../syntax/index.js";
import { Cursor } from "./cursor.js";
import { serialize, type Dialect } from "./wasm.js";

export interface Diagnostic extends Range {
  message: string;
}

/** What Prism says of a text, with the tree still serialized. Its ranges count bytes. */
export interface Parse {
  source: Uint8Array;
  encoding: string;
  comments: Range[];
  /** From `__END__` on. */
  data: Range | null;
  errors: Diagnostic[];
  serialized: Uint8Array;
  /** Where the tree starts in `serialized`. */
  treeOffset: number;
}

/** "PRISM", the version that `LAYOUTS` describes, and a zero for "with locations". */
const SIGNATURE = "PRISM\x02\x01\x00\x00";
const SOURCE_HASH_SIZE = 8;

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

export function parse(source: Uint8Array, dialect: Dialect): Parse {
  const serialized = serialize(source, dialect);
  const cursor = new Cursor(serialized);
  const number = (): number => cursor.number();
  const string = (): string => utf8.decode(cursor.take(number()));
  const range = (): Range => {
    const start = number();
    return { start, end: start + number() };
  };
  const comment = (): Range => {
    number(); // its form
    return range();
  };
  const diagnostic = (): Diagnostic => {
    number(); // its type
    const found = { message: string(), ...range() };
    cursor.byte(); // its level
    return found;
  };

  if (utf8.decode(cursor.take(SIGNATURE.length)) !== SIGNATURE) {
    throw new Error("prism.wasm is not the version that this package was built for.");
  }
  const encoding = string();
  number(); // the first line's number
  cursor.take(SOURCE_HASH_SIZE);
  cursor.list(number); // where lines start
  const comments = cursor.list(comment);
  cursor.list(() => [number(), cursor.list(number)]); // which node each comment belongs to
  cursor.list(() => [range(), range()]); // magic comments
  const data = cursor.byte() ? range() : null;
  const errors = cursor.list(diagnostic);
  cursor.list(diagnostic); // warnings
  cursor.byte(); // whether more input could make it valid
  return { source, encoding, comments, data, errors, serialized, treeOffset: cursor.offset };
}

export function textOf({ source }: Parse, { start, end }: Range): string {
  return utf8.decode(source.subarray(start, end));
}

/** Converts a range of bytes to one of UTF-16 code units, as the rest of the package counts. */
export function toTextRange(parsed: Parse, range: Range): Range {
  const start = textOf(parsed, { start: 0, end: range.start }).length;
  return { start, end: start + textOf(parsed, range).length };
}
