// RuboCop runs its settings through ERB. We run no Ruby, so we read only what needs none.

/** Stands in the text for a value that only Ruby could work out. */
export const UNKNOWN = "__ERB__";

export interface Rendered {
  text: string;
  /** The lines with a tag that was not evaluated. */
  skippedLines: number[];
}

interface Tag {
  /** `=` prints, `#` is a comment, and the rest is a statement. */
  mark: string;
  code: string;
  line: number;
  standsAlone: boolean;
  /** What a statement such as `if` or `each do` holds. */
  body: Piece[];
}

type Piece = string | Tag;

const TAG = /<%%|<%([=#]?)-?(.*?)-?%>/gs;
const OPENER = /^(if|unless|case|while|until|for|begin)\b|(\bdo|\{)\s*(\|[^|]*\|)?$/;
const CLOSER = /(^|[;\s])end$|^end\b|^\}/;
const LITERAL = /^(?:'([^'\\]*)'|"([^"\\#]*)"|(\d+(?:\.\d+)?))$/;
const WORD_LOOP = /^%w[[(]([^\])\\]*)[\])]\.each\s*(?:do|\{)\s*\|(\w+)\|$/;

/** Literals and loops over `%w[]` are evaluated. Any other block is left out with all it holds. */
export function renderErb(template: string): Rendered {
  const skipped = new Set<number>();

  function render(pieces: Piece[], locals: ReadonlyMap<string, string>): string {
    return pieces.map((one) => (typeof one === "string" ? one : evaluate(one, locals))).join("");
  }

  function evaluate(tag: Tag, locals: ReadonlyMap<string, string>): string {
    if (tag.mark === "#") return "";
    const value = locals.get(tag.code) ?? LITERAL.exec(tag.code)?.slice(1).join("");
    if (tag.mark === "=" && value !== undefined) return value;
    const [, words, name] = WORD_LOOP.exec(tag.code) ?? [];
    if (name) {
      const rounds = (words?.match(/\S+/g) ?? []).map((word) => new Map(locals).set(name, word));
      return rounds.map((round) => render(tag.body, round)).join("");
    }
    skipped.add(tag.line);
    return tag.mark === "=" && !tag.standsAlone ? UNKNOWN : "";
  }

  return { text: render(parse(template), new Map()), skippedLines: [...skipped] };
}

function parse(template: string): Piece[] {
  const top: Piece[] = [];
  const open: Piece[][] = [];
  let offset = 0;
  for (const { 0: whole, 1: mark = "", 2: written, index } of template.matchAll(TAG)) {
    const pieces = open.at(-1) ?? top;
    pieces.push(template.slice(offset, index));
    offset = index + whole.length;
    if (written === undefined) {
      pieces.push("<%");
      continue;
    }
    const code = written.trim();
    const linesBefore = template.slice(0, index).split("\n");
    const standsAlone =
      !linesBefore.at(-1)?.trim() && /^[ \t\r]*(\n|$)/.test(template.slice(offset));
    const tag: Tag = { mark, code, line: linesBefore.length, standsAlone, body: [] };
    const [opens, closes] = [OPENER.test(code), CLOSER.test(code)];
    if (!mark && closes && !opens && open.pop()) continue;
    pieces.push(tag);
    if (mark !== "#" && opens && !closes) open.push(tag.body);
  }
  (open.at(-1) ?? top).push(template.slice(offset));
  return top;
}
