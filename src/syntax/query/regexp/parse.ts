import type { RegexpLiteral, Token } from "../../nodes/index.js";

/** A tree, or a file that is being converted to one. */
interface Text {
  text: string;
}

/**
 * | kind         | examples                                       |
 * | ------------ | ---------------------------------------------- |
 * | character    | `a`; also `.` within a set                     |
 * | escape       | `\.`, `\d`, `\x41`, `\p{Alpha}`, `\k<name>`    |
 * | operator     | `.`, `^`, `$` and the bar; `&&` within a set   |
 * | set          | `[a-z]`, `[^a]`                                |
 * | range        | `a-z` within a set; its children are its ends  |
 * | posixClass   | `[:alpha:]` within a set                       |
 * | capture      | `(a)`                                          |
 * | namedCapture | `(?<name>a)`                                   |
 * | plainGroup   | `(?:a)`                                        |
 * | specialGroup | `(?=a)`, `(?>a)`, `(?i:a)`, `(?(1)a)`          |
 */
export type ElementKind =
  | "character"
  | "escape"
  | "operator"
  | "interpolation"
  | "set"
  | "range"
  | "posixClass"
  | "capture"
  | "namedCapture"
  | "plainGroup"
  | "specialGroup";

/** A piece of a regexp. Its range is in the file, and leaves out its quantifiers. */
export interface RegexpElement extends Token {
  kind: ElementKind;
  parent: RegexpElement | null;
  children: RegexpElement[];
  /** `+`, `*?`, `{1,2}`; more than one in `a+*`. */
  quantifiers: Token[];
}

const ESCAPE =
  /\\(?:[pPu]\{[^}]*\}|u\p{AHex}{4}|x\p{AHex}{1,2}|[0-7]{1,3}|[kg](?:<[^>]*>|'[^']*')|(?:(?:c|C-|M-)\\?)+.|.)/suy;
const CHARACTER = /./suy;
const QUANTIFIER = /[?*+][?+]?|\{(?:\d+,?\d*|,\d+)\}\??/y;
const GROUP_OPENER = /\((?:\?(?:<[=!]|<[^>]*>|'[^']*'|\([^)]*\)|[a-z-]*:|[=!>~]))?/y;
const OPTION_SWITCH = /\(\?[a-z-]+\)/y;
const COMMENT_GROUP = /\(\?#(?:\\.|[^\\)])*\)/sy;
const FREE_SPACE = /[ \t\n\r\f\v]+|#.*/y;
const SET_OPENER = /\[\^?/y;
const POSIX_CLASS = /\[:\^?[a-z]+:\]/y;

/** Every element at any depth, without comments and free space. Ruby has vouched for the syntax. */
export function parseRegexp(regexp: RegexpLiteral, file: Text): RegexpElement[] {
  return new Parser(regexp, file.text.slice(0, regexp.close.start)).parse();
}

/** What lies between the delimiters, as typed. */
export function patternText(regexp: RegexpLiteral, file: Text): string {
  return file.text.slice(regexp.open.end, regexp.close.start);
}

/** The conversion asks this, and records the answer on the node. */
export function findNamedGroups(regexp: RegexpLiteral, file: Text): string[] {
  if (!/\(\?[<']/.test(patternText(regexp, file))) return [];
  const groups = parseRegexp(regexp, file).filter(({ kind }) => kind === "namedCapture");
  return [...new Set(groups.map(({ text }) => text.slice(3).split(/[>']/, 1).join()))];
}

export function isInSet({ parent }: RegexpElement): boolean {
  return parent?.kind === "set" || parent?.kind === "range";
}

/** The groups without a name. Ruby does not capture them where there is a named one. */
export function countPlainCaptures(regexp: RegexpLiteral, file: Text): number {
  if (!patternText(regexp, file).includes("(")) return 0;
  return parseRegexp(regexp, file).filter(({ kind }) => kind === "capture").length;
}

class Parser {
  private readonly elements: RegexpElement[] = [];
  private readonly interpolationEnds = new Map<number, number>();
  /** The innermost group or set that is still open. */
  private parent: RegexpElement | null = null;
  /** What a quantifier would repeat. */
  private previous: RegexpElement | null = null;
  private extended: boolean;
  /** Whether the `x` option held outside each open group. */
  private readonly extendedOutside: boolean[] = [];
  private at: number;

  constructor(
    regexp: RegexpLiteral,
    private readonly text: string,
  ) {
    this.at = regexp.open.end;
    this.extended = regexp.flags.includes("x");
    for (const { kind, start, end } of regexp.parts) {
      if (kind === "interpolation") this.interpolationEnds.set(start, end);
    }
  }

  parse(): RegexpElement[] {
    while (this.at < this.text.length) {
      const end = this.interpolationEnds.get(this.at);
      if (end !== undefined) this.add("interpolation", this.takeTo(end));
      else if (this.parent?.kind === "set") this.readInSet(this.parent);
      else this.readOutsideSets();
    }
    return this.elements;
  }

  private readOutsideSets(): void {
    if (this.take(COMMENT_GROUP) ?? (this.extended && this.take(FREE_SPACE))) return;
    const quantifier = this.take(QUANTIFIER);
    if (quantifier) this.previous?.quantifiers.push(quantifier);
    else if (this.text[this.at] === "(") this.openGroup();
    else if (this.text[this.at] === ")") this.closeGroup();
    else this.readAtom(".^$|");
  }

  private readInSet(set: RegexpElement): void {
    const posixClass = this.take(POSIX_CLASS);
    if (posixClass) this.add("posixClass", posixClass);
    else if (this.text.startsWith("&&", this.at)) this.add("operator", this.takeTo(this.at + 2));
    else if (this.text[this.at] !== "]" || set.children.length === 0) this.readAtom("");
    else {
      this.joinRanges(set);
      this.close();
    }
  }

  private readAtom(operators: string): void {
    const opener = this.take(SET_OPENER);
    const escape = opener ? null : this.take(ESCAPE);
    if (opener) this.parent = this.add("set", opener);
    else if (escape) this.add("escape", escape);
    else {
      const token = this.take(CHARACTER) ?? this.takeTo(this.at + 1);
      this.add(operators.includes(token.text) ? "operator" : "character", token);
    }
  }

  private openGroup(): void {
    const optionSwitch = this.take(OPTION_SWITCH);
    const opener = optionSwitch ?? this.take(GROUP_OPENER) ?? this.takeTo(this.at + 1);
    const group = this.add(groupKind(opener.text), opener);
    if (!optionSwitch) {
      this.parent = group;
      this.extendedOutside.push(this.extended);
    }
    if (/^\(\?[a-z-]*x/.test(opener.text)) this.extended = !/-[a-z]*x/.test(opener.text);
  }

  private closeGroup(): void {
    this.extended = this.extendedOutside.pop() ?? this.extended;
    this.close();
  }

  /** With interpolation, the opener may be out of sight. */
  private close(): void {
    const { parent } = this;
    this.at++;
    this.previous = parent;
    if (!parent) return;
    parent.end = this.at;
    parent.text = this.text.slice(parent.start, parent.end);
    this.parent = parent.parent;
  }

  private joinRanges(set: RegexpElement): void {
    const members: RegexpElement[] = [];
    for (const last of set.children) {
      const first = members.at(-2);
      if (!first || members.at(-1)?.text !== "-" || !isRangeEnd(first) || !isRangeEnd(last)) {
        members.push(last);
        continue;
      }
      const range = { ...first, kind: "range" as const, end: last.end, children: [first, last] };
      range.text = this.text.slice(range.start, range.end);
      first.parent = last.parent = range;
      members.splice(-2, 2, range);
      this.elements.push(range);
    }
    set.children = members;
  }

  private add(kind: ElementKind, token: Token): RegexpElement {
    const element = { ...token, kind, parent: this.parent, children: [], quantifiers: [] };
    this.parent?.children.push(element);
    this.elements.push(element);
    return (this.previous = element);
  }

  private take(pattern: RegExp): Token | null {
    pattern.lastIndex = this.at;
    return pattern.test(this.text) ? this.takeTo(pattern.lastIndex) : null;
  }

  private takeTo(end: number): Token {
    const start = this.at;
    this.at = end;
    return { start, end, text: this.text.slice(start, end) };
  }
}

function groupKind(opener: string): ElementKind {
  if (opener === "(") return "capture";
  if (opener === "(?:") return "plainGroup";
  return /^\(\?[<'].*[>']$/.test(opener) ? "namedCapture" : "specialGroup";
}

function isRangeEnd({ kind }: RegexpElement): boolean {
  return kind === "character" || kind === "escape" || kind === "interpolation";
}
