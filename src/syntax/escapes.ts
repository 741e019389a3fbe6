const NAMED: Record<string, string> = {
  a: "\x07",
  b: "\b",
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  s: " ",
  t: "\t",
  v: "\v",
  "\n": "",
};

const ESCAPE =
  /\\(u\{[\s\da-fA-F]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{1,2}|[0-7]{1,3}|(?:(?:c|C-|M-)\\?)+.|.)/gsu;

/** Resolves the escapes of a double-quoted literal. A byte escape gives the character of that code. */
export function unescapeDouble(raw: string): string {
  return raw.replace(ESCAPE, (_, escape: string) => resolve(escape));
}

/** In a single-quoted literal only the backslash and the `delimiters` can be escaped. */
export function unescapeSingle(raw: string, delimiters: string): string {
  return raw.replace(/\\(.)/gs, (escape, character: string) =>
    character === "\\" || delimiters.includes(character) ? character : escape,
  );
}

function resolve(escape: string): string {
  if (/^[0-7]/.test(escape)) return String.fromCharCode(parseInt(escape, 8) & 0xff);
  if (/^[ux]./.test(escape)) {
    const codes = escape.slice(1).match(/[\da-f]+/gi) ?? [];
    return codes
      .map((code) => String.fromCodePoint(Math.min(parseInt(code, 16), 0x10ffff)))
      .join("");
  }
  const [, modifier, backslash, rest = ""] = /^(c|C-|M-)(\\?)(.+)$/s.exec(escape) ?? [];
  if (!modifier) return NAMED[escape] ?? escape;
  const code = (backslash ? resolve(rest) : rest).charCodeAt(0);
  if (modifier === "M-") return String.fromCharCode(code | 0x80);
  return rest === "?" ? "\x7f" : String.fromCharCode(code & 0x9f);
}
