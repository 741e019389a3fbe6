import type { Body, NodeBase, Token } from "./base.js";
import type { Node } from "./index.js";
import type { Target } from "./variables.js";

/**
 * `if` and `unless` in every form. `body` is the branch typed first, also for `unless`. A ternary's
 * keyword is `?`, and its `else` is an else node whose keyword is `:`. An elsif ends with its last
 * branch; the `end` belongs to the outermost if.
 */
export interface If extends NodeBase<"if"> {
  form: "block" | "modifier" | "ternary" | "elsif";
  keyword: Token;
  /** `unless`. */
  negated: boolean;
  condition: Node;
  thenKeyword: Token | null;
  body: Body;
  else: If | Else | null;
  close: Token | null;
}

export interface Else extends NodeBase<"else"> {
  keyword: Token;
  body: Body;
}

export interface While extends NodeBase<"while"> {
  form: "block" | "modifier";
  keyword: Token;
  /** `until`. */
  negated: boolean;
  /** `begin … end while x` runs once before it tests. */
  postTest: boolean;
  condition: Node;
  doKeyword: Token | null;
  body: Body;
  close: Token | null;
}

export interface For extends NodeBase<"for"> {
  keyword: Token;
  target: Target;
  inKeyword: Token;
  collection: Node;
  doKeyword: Token | null;
  body: Body;
  close: Token;
}

export interface Case extends NodeBase<"case"> {
  keyword: Token;
  subject: Node | null;
  branches: When[];
  else: Else | null;
  close: Token;
}

export interface When extends NodeBase<"when"> {
  keyword: Token;
  conditions: Node[];
  thenKeyword: Token | null;
  body: Body;
}

/** A body that may be followed by `rescue`, `else` and `ensure`. */
export interface Clauses {
  body: Body;
  rescues: Rescue[];
  else: Else | null;
  ensure: Ensure | null;
}

export interface Begin extends NodeBase<"begin">, Clauses {
  keyword: Token;
  close: Token;
}

export interface Rescue extends NodeBase<"rescue"> {
  keyword: Token;
  exceptions: Node[];
  /** The `=>` before the target. */
  operator: Token | null;
  target: Target | null;
  thenKeyword: Token | null;
  body: Body;
}

export interface Ensure extends NodeBase<"ensure"> {
  keyword: Token;
  body: Body;
}

/** `value rescue fallback`. */
export interface RescueModifier extends NodeBase<"rescueModifier"> {
  value: Node;
  keyword: Token;
  fallback: Node;
}

/** In `return(1)` the one argument is a parentheses node, as it is to Ruby. */
interface Jump<Kind extends string> extends NodeBase<Kind> {
  keyword: Token;
  arguments: Node[];
}

export type Return = Jump<"return">;
export type Break = Jump<"break">;
export type Next = Jump<"next">;
export type Redo = NodeBase<"redo">;
export type Retry = NodeBase<"retry">;

/** `&&` and `and`, `||` and `or`. */
export interface Logical extends NodeBase<"logical"> {
  form: "and" | "or";
  left: Node;
  operator: Token;
  right: Node;
}

/** `open` and `close` are set for `defined?(a)`; in `defined? (a)` the value is a parentheses node. */
export interface Defined extends NodeBase<"defined"> {
  keyword: Token;
  open: Token | null;
  value: Node;
  close: Token | null;
}

/** Parentheses that group statements or a pattern. */
export interface Parentheses extends NodeBase<"parentheses"> {
  body: Body;
}

/** `BEGIN { … }` and `END { … }`. */
export interface Hook extends NodeBase<"hook"> {
  keyword: Token;
  open: Token;
  body: Body;
  close: Token;
}
