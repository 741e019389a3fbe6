import type { NodeBase, Token } from "./base.js";
import type { Clauses } from "./control.js";
import type { Parameters } from "./definitions.js";
import type { Node } from "./index.js";

/**
 * `open` and `close` are the parentheses or brackets, if any. Trailing keywords are one hash without
 * braces; `&block` is the last argument.
 */
export interface ArgumentList {
  open: Token | null;
  arguments: Node[];
  close: Token | null;
}

/**
 * Every way to send a message. Its range includes its block.
 *
 * | form        | example               | method      | name      | arguments |
 * | ----------- | --------------------- | ----------- | --------- | --------- |
 * | method      | `a&.b(c)`, `b c`, `b` | `b`         | `b`       | `c`       |
 * | method      | `a.(c)`               | `call`      | empty     | `c`       |
 * | binary      | `a + c`               | `+`         | `+`       | `c`       |
 * | unary       | `-a`, `!a`, `not a`   | `-@`, `!`   | as typed  |           |
 * | index       | `a[c]`                | `[]`        | `[c]`     | `c`       |
 * | setter      | `a.b = v`             | `b=`        | `b`       | `v`       |
 * | indexSetter | `a[c] = v`            | `[]=`       | `[c]`     | `c`, `v`  |
 */
export interface Call extends NodeBase<"call">, ArgumentList {
  form: "method" | "binary" | "unary" | "index" | "setter" | "indexSetter";
  receiver: Node | null;
  /** `.`, `&.` or `::`. */
  operator: Token | null;
  method: string;
  name: Token;
  /** A setter's `=`. Null when the setter is a target, and so has no value. */
  equals: Token | null;
  block: Block | null;
}

/** With no parentheses and no arguments, it passes the method's own arguments on. */
export interface Super extends NodeBase<"super">, ArgumentList {
  keyword: Token;
  block: Block | null;
}

export interface Yield extends NodeBase<"yield">, ArgumentList {
  keyword: Token;
}

/** The block of a call, `super` or lambda. A lambda's block starts at its parameters. */
export interface Block extends NodeBase<"block">, Clauses {
  form: "braces" | "do";
  open: Token;
  parameters: Parameters | null;
  /** Set when the body reads `it` or `_1` to `_9`. */
  implicit: "it" | "numbered" | null;
  close: Token;
}

/** `->(a) { b }`. The older `lambda { |a| b }` is a call. */
export interface Lambda extends NodeBase<"lambda"> {
  arrow: Token;
  block: Block;
}

/** `&block`, `&:name`, or a bare `&`. */
export interface BlockPass extends NodeBase<"blockPass"> {
  value: Node | null;
}

/** `...` as an argument. */
export type ForwardedArguments = NodeBase<"forwardedArguments">;
