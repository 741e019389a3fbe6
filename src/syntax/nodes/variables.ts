import type { NodeBase, Token } from "./base.js";
import type { Block, Call } from "./calls.js";
import type { Node } from "./index.js";
import type { Parameter } from "./definitions.js";
import type { Splat } from "./literals.js";

/** One local variable. Every read and write of it points to the same object. */
export interface Variable {
  name: string;
  /** Its parameter, its first write, or the `=~` call whose regexp names it; the block for `it` and `_1`. */
  declaration: Parameter | VariableTarget | Call | Block;
  /** The program, def, class, module, singletonClass or block that it lives in. */
  scope: Node;
}

/** A read of a local variable, `it` and `_1` included. Any other bare name is a call. */
export interface Local extends NodeBase<"local"> {
  name: Token;
  variable: Variable;
}

export interface InstanceVariable extends NodeBase<"instanceVariable"> {
  name: Token;
}

export interface ClassVariable extends NodeBase<"classVariable"> {
  name: Token;
}

export interface GlobalVariable extends NodeBase<"globalVariable"> {
  name: Token;
}

/** `$1`, `$&`, `` $` ``, `$'` and `$+`. */
export interface BackReference extends NodeBase<"backReference"> {
  name: Token;
}

interface ConstantPath {
  /** `A` in `A::B`. */
  scope: Node | null;
  /** The `::` of `A::B` and of `::B`. */
  operator: Token | null;
  name: Token;
}

/** A read of a constant, or the name of a class or module being defined. */
export interface Constant extends NodeBase<"constant">, ConstantPath {}

export interface ConstantTarget extends NodeBase<"constantTarget">, ConstantPath {}

/** A variable being written: by an assignment, `for`, `rescue =>` or a pattern. */
export interface VariableTarget extends NodeBase<"variableTarget"> {
  form: "local" | "instance" | "class" | "global";
  name: Token;
  /** Set for the local form. */
  variable: Variable | null;
}

/** `a, (b, *c)` left of `=`, after `for`, or, with parameters as elements, in a parameter list. */
export interface Targets extends NodeBase<"targets"> {
  open: Token | null;
  elements: (Target | Splat | Parameter)[];
  trailingComma: Token | null;
  close: Token | null;
}

/** A call as a target is a setter without its value, as in `a.b, c[0] = pair`. */
export type Target = VariableTarget | ConstantTarget | Call | Targets;

/** `x = 1`. Attribute and index writes (`a.b = 1`, `a[0] = 1`) are calls. */
export interface Assignment extends NodeBase<"assignment"> {
  target: VariableTarget | ConstantTarget;
  operator: Token;
  /** A bare array for `x = 1, 2` and `x = *list`. */
  value: Node;
}

/** `x += 1`, `x ||= 1`. In `a.b += 1` and `a[0] += 1` the target is the reading call. */
export interface OperatorAssignment extends NodeBase<"operatorAssignment"> {
  target: VariableTarget | ConstantTarget | Call;
  operator: Token;
  value: Node;
}

export interface MultipleAssignment extends NodeBase<"multipleAssignment"> {
  target: Targets;
  operator: Token;
  value: Node;
}
