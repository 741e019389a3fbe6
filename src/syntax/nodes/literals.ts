import type { Body, NodeBase, Range, Token } from "./base.js";
import type { Node } from "./index.js";
import type { Variable } from "./variables.js";

export type Nil = NodeBase<"nil">;
export type True = NodeBase<"true">;
export type False = NodeBase<"false">;
export type Self = NodeBase<"self">;

export interface SourceKeyword extends NodeBase<"sourceKeyword"> {
  text: "__FILE__" | "__LINE__" | "__ENCODING__";
}

/** A sign that touches the digits is part of the literal, except in `-2 ** 2`. */
interface Numeric<Kind extends string> extends NodeBase<Kind> {
  text: string;
  /** The nearest double; for `2r` and `2i`, that of `2`. */
  value: number;
}

export type IntegerLiteral = Numeric<"integer">;
export type FloatLiteral = Numeric<"float">;
export type RationalLiteral = Numeric<"rational">;
export type ImaginaryLiteral = Numeric<"imaginary">;

/** All that lies between interpolations, with its escapes as typed. Never empty. */
export interface Text extends NodeBase<"text"> {
  raw: string;
}

export interface Interpolation extends NodeBase<"interpolation"> {
  /** False for `#@a` and `#$a`. */
  braces: boolean;
  body: Body;
}

export type Part = Text | Interpolation;

/** `stringValue` gives what it means. */
export interface StringLiteral extends NodeBase<"string"> {
  /** `"a"`, `'a'` and `%q(a)`; `?a`, whose `open` is `?`; an element of `%w[a]`. */
  form: "quoted" | "character" | "word";
  open: Token | null;
  parts: Part[];
  close: Token | null;
}

/** Adjacent strings: `"a" "b"`. */
export interface Concatenation extends NodeBase<"concatenation"> {
  strings: (StringLiteral | Heredoc)[];
}

/** Its own range is that of its opener, `<<~TAG`; its parts lie in `content`, further down. */
export interface Heredoc extends NodeBase<"heredoc"> {
  indent: "" | "-" | "~";
  quote: "" | "'" | '"' | "`";
  tag: string;
  /** Whole lines, with their line ends. */
  content: Range;
  parts: Part[];
  /** The last line, with its indentation and without its line end. */
  terminator: Range;
}

/** `` `ls` `` and `%x(ls)`. */
export interface Shell extends NodeBase<"shell"> {
  open: Token;
  parts: Part[];
  close: Token;
}

/**
 * | form   | example                              | open          | close |
 * | ------ | ------------------------------------ | ------------- | ----- |
 * | plain  | `:a`                                 | `:`           |       |
 * | quoted | `:"a"`, `%s(a)`                      | `:"`, `%s(`   | `"`   |
 * | label  | `a: 1`, `"a": 1`, without the colon  | none, or `"`  | same  |
 * | word   | an element of `%i[a]`                |               |       |
 * | name   | `a` in `alias a b` and `undef a`     |               |       |
 */
export interface SymbolLiteral extends NodeBase<"symbol"> {
  form: "plain" | "quoted" | "label" | "word" | "name";
  open: Token | null;
  parts: Part[];
  close: Token | null;
}

export interface RegexpLiteral extends NodeBase<"regexp"> {
  open: Token;
  parts: Part[];
  /** The delimiter alone; the flags follow it. */
  close: Token;
  flags: string;
  /** The names of its `(?<name>…)` groups, each once. */
  namedGroups: string[];
  /** The locals that it assigns, which it does only when it is plain and left of `=~`. */
  captures: Variable[];
}

export interface ArrayLiteral extends NodeBase<"array"> {
  /** `[a]`; `%w[a]` and `%W[a]`; `%i[a]` and `%I[a]`; the right side of `x = a, b`. */
  form: "brackets" | "words" | "symbols" | "bare";
  open: Token | null;
  elements: Node[];
  close: Token | null;
}

/** Without braces it is the keywords at the end of an argument list or array. */
export interface HashLiteral extends NodeBase<"hash"> {
  braces: boolean;
  elements: (Pair | DoubleSplat)[];
}

export interface Pair extends NodeBase<"pair"> {
  /** `a: 1`, `:a => 1`, or `a:`, whose value is a local, call, constant or target on the key's range. */
  form: "label" | "rocket" | "shorthand";
  key: Node;
  /** `:` or `=>`. */
  operator: Token;
  value: Node;
}

/** `*a`, or a bare `*`; in arguments, arrays, targets and patterns. */
export interface Splat extends NodeBase<"splat"> {
  value: Node | null;
}

/** `**a`, a bare `**`, or `**nil` in a pattern. */
export interface DoubleSplat extends NodeBase<"doubleSplat"> {
  value: Node | null;
}

export interface RangeLiteral extends NodeBase<"range"> {
  left: Node | null;
  operator: Token;
  right: Node | null;
  /** It stands as a condition, where it is a flip-flop and no Range. */
  flipFlop: boolean;
}
