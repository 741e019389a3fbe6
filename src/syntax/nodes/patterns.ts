import type { Body, NodeBase, Token } from "./base.js";
import type { Else } from "./control.js";
import type { Node } from "./index.js";
import type { DoubleSplat, Pair } from "./literals.js";
import type { Constant, VariableTarget } from "./variables.js";

// A pattern is one of the kinds below, a literal, a constant, a range, a lambda, parentheses, or a
// variableTarget that binds a name.

export interface CaseIn extends NodeBase<"caseIn"> {
  keyword: Token;
  subject: Node;
  branches: In[];
  else: Else | null;
  close: Token;
}

export interface In extends NodeBase<"in"> {
  keyword: Token;
  pattern: Node;
  /** The `if` or `unless` before the guard. */
  guardKeyword: Token | null;
  guard: Node | null;
  thenKeyword: Token | null;
  body: Body;
}

/** `value => pattern` and `value in pattern`. */
export interface PatternMatch extends NodeBase<"patternMatch"> {
  value: Node;
  operator: Token;
  pattern: Node;
}

/** `[a, *b]`, `Point(a, b)` or `a, b`. With a splat at both ends it is a find pattern. */
export interface ArrayPattern extends NodeBase<"arrayPattern"> {
  constant: Constant | null;
  open: Token | null;
  elements: Node[];
  /** `in [a,]` means `in [a, *]`. */
  trailingComma: Token | null;
  close: Token | null;
}

export interface HashPattern extends NodeBase<"hashPattern"> {
  constant: Constant | null;
  open: Token | null;
  elements: (Pair | DoubleSplat)[];
  close: Token | null;
}

/** `a | b | c`. */
export interface AlternativePattern extends NodeBase<"alternativePattern"> {
  alternatives: Node[];
}

/** `Integer => count`. */
export interface CapturePattern extends NodeBase<"capturePattern"> {
  pattern: Node;
  operator: Token;
  target: VariableTarget;
}

/** `^a`; in `^(a + 1)` the value is a parentheses node. */
export interface Pin extends NodeBase<"pin"> {
  value: Node;
}
