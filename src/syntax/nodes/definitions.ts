import type { NodeBase, Token } from "./base.js";
import type { Clauses } from "./control.js";
import type { Node } from "./index.js";
import type { Constant, Targets, Variable } from "./variables.js";

export interface Def extends NodeBase<"def">, Clauses {
  keyword: Token;
  /** `self` in `def self.a`; a parentheses node in `def (a).b`. */
  receiver: Node | null;
  operator: Token | null;
  name: Token;
  /** Null for `def a`; empty for `def a()`. */
  parameters: Parameters | null;
  /** The `=` of an endless method, whose body is one statement and which has no `close`. */
  equals: Token | null;
  close: Token | null;
}

/** `open` and `close` are parentheses or pipes, if any. */
export interface Parameters extends NodeBase<"parameters"> {
  open: Token | null;
  elements: (Parameter | Targets)[];
  trailingComma: Token | null;
  /** The names after `;`. */
  locals: Parameter[];
  close: Token | null;
}

export type ParameterForm =
  | "required" // a
  | "optional" // a = 1
  | "rest" // *a
  | "keyword" // a: and a: 1
  | "keywordRest" // **a
  | "noKeywords" // **nil
  | "block" // &a
  | "forward" // ...
  | "blockLocal"; // ; a

export interface Parameter extends NodeBase<"parameter"> {
  form: ParameterForm;
  /** Without its sigil or colon. Null, like `variable`, when the parameter is anonymous. */
  name: Token | null;
  default: Node | null;
  variable: Variable | null;
}

export interface Class extends NodeBase<"class">, Clauses {
  keyword: Token;
  path: Constant;
  superclass: Node | null;
  close: Token;
}

export interface Module extends NodeBase<"module">, Clauses {
  keyword: Token;
  path: Constant;
  close: Token;
}

/** `class << subject`. */
export interface SingletonClass extends NodeBase<"singletonClass">, Clauses {
  keyword: Token;
  subject: Node;
  close: Token;
}

/** Both names are symbols (of form "name" when bare), or both are global variables. */
export interface Alias extends NodeBase<"alias"> {
  keyword: Token;
  newName: Node;
  oldName: Node;
}

export interface Undef extends NodeBase<"undef"> {
  keyword: Token;
  names: Node[];
}
