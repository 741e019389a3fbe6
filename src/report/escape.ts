// Controls can move a terminal's cursor or forge a line; the others end a line or reorder it.
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;

const NAMED_ESCAPES: Record<string, string> = {
  "\t": "\\t",
  "\n": "\\n",
  "\r": "\\r",
  "\x1b": "\\e",
};

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** One harmless line, with each control character spelled as in a Ruby string. */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (character) => NAMED_ESCAPES[character] ?? rubyEscapeOf(character),
  );
}

/** For the text and the attributes of XML and HTML. */
export function markup(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);
}

/** JSON on one line, which also escapes the controls that `JSON.stringify` lets through. */
export function toJson(value: unknown): string {
  return JSON.stringify(value).replace(UNPRINTABLE, rubyEscapeOf);
}

function rubyEscapeOf(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
