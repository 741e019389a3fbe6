import { parse, textOf, toTextRange, type Diagnostic, type Parse } from "./prism/parse.js";
import type { Dialect } from "./prism/wasm.js";

/** How Ruby reads a text. Making one builds no tree, so it is cheap enough for every file. */
export interface Reading {
  text: string;
  /** Why the text is not Ruby, with a range in UTF-16 code units; null when it is. */
  error: Diagnostic | null;
  /** The source encoding, as the magic comment sets it. */
  encoding: string;
  version: Dialect["version"];
  parsed: Parse;
}

/** Prism goes back to Ruby 3.3. These errors are for code that an older Ruby still ran. */
const ONCE_VALID = /is reserved for numbered parameters|^Invalid yield|is also used within block/;
/** These depend on the true encoding, which a text that is read as UTF-8 has lost. */
const ABOUT_ENCODING = /multibyte|encoding|UTF-8 mixed|non ASCII|character property/;
/** In these encodings, Prism reads our UTF-8 text as it would read the file's own bytes. */
const READ_AS_IS = new Set(["UTF-8", "US-ASCII", "ASCII-8BIT"]);

const encoder = new TextEncoder();

/** The grammar that is nearest to this version of Ruby. */
export function dialectFor(rubyVersion: number): Dialect["version"] {
  return rubyVersion < 3.4 ? "3.3" : rubyVersion < 3.5 ? "3.4" : "4.0";
}

/**
 * A text is valid if some Ruby from 2.7 to 4.0 takes it, as a whole file or as a fragment. The
 * version that it is meant for has the first say.
 */
export function readRuby(text: string, rubyVersion = Infinity): Reading {
  const intended = readAs(text, dialectFor(rubyVersion));
  if (!intended.error) return intended;
  const others = (["4.0", "3.3"] as const).filter((version) => version !== intended.version);
  for (const version of others) {
    const reading = readAs(text, version);
    if (!reading.error) return reading;
  }
  return intended;
}

export function commentTexts({ parsed }: Reading): string[] {
  return parsed.comments.map((comment) => textOf(parsed, comment));
}

export function readAs(text: string, version: Dialect["version"]): Reading {
  const source = encoder.encode(text);
  const declared = parse(source, { version, forceUtf8: false });
  const { encoding } = declared;
  const forceUtf8 = source.length > text.length && !READ_AS_IS.has(encoding);
  const parsed = forceUtf8 ? parse(source, { version, forceUtf8 }) : declared;
  parsed.errors = parsed.errors.filter(
    ({ message }) => !ONCE_VALID.test(message) && !(forceUtf8 && ABOUT_ENCODING.test(message)),
  );
  const [first] = parsed.errors;
  const error = first ? { message: first.message, ...toTextRange(parsed, first) } : null;
  return { text, error, encoding, version, parsed };
}
