import type { Call, Node, Parameter, VariableTarget } from "../../index.js";
import { isCall } from "../calls.js";
import { isConstant } from "../constants.js";
import { SCOPE_KINDS } from "../kinds.js";
import { enclosing, findNode } from "../search.js";
import type { Branch } from "./branches.js";

/** A local variable and all that is done with it. `it` and `_1` are not among them. */
export interface LocalVariable {
  name: string;
  /** Its parameter, its first write, or the `=~` whose regexp names it. */
  declaration: Parameter | VariableTarget | Call;
  /** The program, def, class, module, singletonClass or block that it lives in. */
  scope: Node;
  /** In the order in which they run: in `a = a + 1` the read comes first. */
  accesses: Access[];
  /** The variable of the same name that this block parameter hides. */
  hides: LocalVariable | null;
}

export interface Access {
  /** A bare `super`, `binding` and code that we cannot parse read a variable without naming it. */
  action: "read" | "implicitRead" | "write";
  /** For a write: the target, or the `=~` that binds a named group. */
  node: Node;
  /** Where it stands in the text; within a heredoc, where that opens. */
  offset: number;
  branch: Branch;
  loop: Loop | null;
  /** How many `break`s, `next`s and `redo`s of loops precede it. */
  jumps: number;
  /** It stands in a block within the variable's scope, which may run at any time. */
  inClosure: boolean;
}

/** A `while`, `until` or `for`, or the owner of a `rescue` that retries. */
export interface Loop {
  node: Node;
  outer: Loop | null;
}

const EVALUATORS = ["eval", "instance_eval", "class_eval", "module_eval"];

/** One search of a method serves all its variables. */
const evaluates = new WeakMap<Node, boolean>();

export function isRead({ accesses }: LocalVariable): boolean {
  return accesses.some(({ action }) => action !== "write");
}

/** Whether a string of code, or a binding taken nearby, may name the variable. */
export function isEvaluated({ scope }: LocalVariable): boolean {
  const root =
    scope.kind === "block" ? (enclosing(scope, [...SCOPE_KINDS, "program"]) ?? scope) : scope;
  const answer = evaluates.get(root) ?? findNode(root, evaluatesCode) !== null;
  evaluates.set(root, answer);
  return answer;
}

export function evaluatesCode(node: Node): boolean {
  return (
    isCall(node, EVALUATORS, { arguments: [1, Infinity] }) ||
    isCall(node, ["binding", "local_variables"]) ||
    isConstant(node, "TOPLEVEL_BINDING")
  );
}
