import { OPERATOR_METHODS } from "./calls.js";

const ESCAPES: Readonly<Record<string, string>> = {
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\f": "\\f",
  "\v": "\\v",
  "\b": "\\b",
  "\x07": "\\a",
  "\x1b": "\\e",
};

const NAME = String.raw`[A-Za-z_\P{ASCII}][\w\P{ASCII}]*`;
const BARE_SYMBOL = new RegExp(String.raw`^(?:${NAME}[?!=]?|(?:@@?|\$)${NAME})$`, "u");

/** Ruby source for a string with this value. */
export function stringSource(value: string): string {
  return `"${value.replace(/["\\]|#(?=[{$@])|\p{Cc}/gu, escape)}"`;
}

/** Ruby source for a symbol with this name, in quotes only if it needs them. */
export function symbolSource(name: string): string {
  // Ruby reads `:!@` as `:!`.
  const isOperator = OPERATOR_METHODS.has(name) && name !== "!@" && name !== "~@";
  return `:${isOperator || BARE_SYMBOL.test(name) ? name : stringSource(name)}`;
}

/** Whether a literal's source has an escape such as `\xE9`, which its value cannot tell from `é`. */
export function hasRawBytes(source: string): boolean {
  return /\\(?:x[89a-fA-F]\p{AHex}|[23][0-7]{2}|M-)/u.test(source);
}

function escape(character: string): string {
  if (!/\p{Cc}/u.test(character)) return `\\${character}`;
  const code = character.charCodeAt(0).toString(16).toUpperCase();
  return ESCAPES[character] ?? `\\u${code.padStart(4, "0")}`;
}
