import { groupBy } from "../grouping.js";
import type { Call, Constant, Kind, Node, Variable } from "../index.js";
import { withoutParentheses } from "./bodies.js";
import { hasBlock, isCall, isKernelCall, isSafeNavigation } from "./calls.js";
import { constantName } from "./constants.js";
import { variablesWrittenBy } from "./locals.js";
import { isAmong } from "./names.js";
import { contains } from "./ranges.js";
import { enclosing, findAll } from "./search.js";

export type CoreClass =
  | "Array"
  | "Float"
  | "Hash"
  | "Integer"
  | "Range"
  | "Regexp"
  | "String"
  | "Symbol"
  | "UnboundMethod";

const LITERALS: Partial<Record<Kind, CoreClass>> = {
  array: "Array",
  concatenation: "String",
  float: "Float",
  hash: "Hash",
  heredoc: "String",
  integer: "Integer",
  range: "Range",
  regexp: "Regexp",
  shell: "String",
  string: "String",
  symbol: "Symbol",
};

/** By a custom so firm that it holds for any receiver, when there is no block. */
const RESULTS = new Map(
  Object.entries({
    Array: "to_a split chars bytes lines keys values",
    Float: "to_f",
    Hash: "to_h",
    Integer: "to_i",
    String: "to_s inspect strip chomp downcase upcase",
    Symbol: "to_sym",
    UnboundMethod: "instance_method public_instance_method unbind",
  }).flatMap(([name, methods]) => methods.split(" ").map((method) => [method, name as CoreClass])),
);

const CONVERTERS = ["Array", "Float", "Hash", "Integer", "String"];
const CONSTRUCTIBLE = ["Array", "Hash", "Range", "Regexp", "String"];

/** A longer trail of names and calls is not evident to a reader either. It also ends `a = a`. */
const MAX_STEPS = 8;

/** One search of a scope serves all its variables, and one of a file all its constants. */
const localWrites = new WeakMap<Node, Map<Variable, Node[]>>();
const constantWrites = new WeakMap<Node, Map<string, Node[]>>();

/**
 * The class of the value, or one above it, where the file shows it: a literal, a conversion, or a
 * local or constant that is only ever given such. Null in doubt, and where it may be `nil`.
 */
export function evidentClassOf(node: Node | null | undefined): CoreClass | null {
  return classOf(node, MAX_STEPS);
}

function classOf(expression: Node | null | undefined, steps: number): CoreClass | null {
  const node = withoutParentheses(expression);
  if (!node || steps === 0) return null;
  if (node.kind === "call") return classOfResult(node, steps - 1);
  if (node.kind === "local") return classOfLocal(node, node.variable, steps - 1);
  if (node.kind === "constant") return classAssigned(writesOfConstant(node), steps - 1);
  return LITERALS[node.kind] ?? null;
}

function classOfResult(call: Call, steps: number): CoreClass | null {
  const { method, receiver } = call;
  if (isSafeNavigation(call)) return null;
  if (isCall(call, ["freeze", "dup"])) return classOf(receiver, steps);
  if (isKernelCall(call, CONVERTERS))
    return call.arguments.length === 1 ? (method as CoreClass) : null;
  if (isCall(call, "new", { receiver: CONSTRUCTIBLE })) return constantName(receiver) as CoreClass;
  if (isCall(call, ["union", "compile"], { receiver: "Regexp" })) return "Regexp";
  if (hasBlock(call)) {
    const keepsList = isAmong(method, ["map", "flat_map", "select", "reject", "sort", "sort_by"]);
    return keepsList && classOf(receiver, steps) === "Array" ? "Array" : null;
  }
  if (isAmong(method, ["sort", "reverse", "uniq", "compact", "flatten"]))
    return classOf(receiver, steps) === "Array" ? "Array" : null;
  const result = RESULTS.get(method) ?? null;
  return receiver || result === "UnboundMethod" ? result : null;
}

function classOfLocal(read: Node, variable: Variable, steps: number): CoreClass | null {
  const { declaration } = variable;
  const writes = writesOfLocal(variable);
  if (declaration.kind === "parameter") {
    if (writes.length > 0) return null;
    return declaration.form === "rest"
      ? "Array"
      : declaration.form === "keywordRest"
        ? "Hash"
        : null;
  }
  // Unless its first write is sure to have run, the variable may still be `nil`.
  const statement = declaration.parent;
  const body = statement?.parent;
  if (!statement || body?.kind !== "body" || !contains(body, read) || read.start < statement.end)
    return null;
  return classAssigned(writes, steps);
}

/** The class that each of the targets is given with a plain `=`. */
function classAssigned(targets: readonly Node[], steps: number): CoreClass | null {
  let shared: CoreClass | null = null;
  for (const { parent } of targets) {
    // With several writes, following each to its end would multiply the work.
    const own =
      parent?.kind === "assignment"
        ? classOf(parent.value, targets.length > 1 ? Math.min(steps, 2) : steps)
        : null;
    if (!own || (shared && own !== shared)) return null;
    shared = own;
  }
  return shared;
}

function writesOfLocal(variable: Variable): readonly Node[] {
  const { scope } = variable;
  let writes = localWrites.get(scope);
  if (!writes) {
    localWrites.set(scope, (writes = new Map<Variable, Node[]>()));
    for (const node of findAll(scope, ["variableTarget", "regexp"])) {
      for (const written of variablesWrittenBy(node)) {
        if (!writes.get(written)?.push(node)) writes.set(written, [node]);
      }
    }
  }
  return writes.get(variable) ?? [];
}

/** None unless one of them stands in a class or module around the read, or at the top level. */
function writesOfConstant(read: Constant): readonly Node[] {
  const program = enclosing(read, ["program"]);
  if (!program || read.operator) return [];
  let writes = constantWrites.get(program);
  if (!writes) {
    writes = groupBy(findAll(program, ["constantTarget"]), ({ name }) => name.text);
    constantWrites.set(program, writes);
  }
  const namesakes = writes.get(read.name.text) ?? [];
  const isInSight = (target: Node): boolean =>
    contains(enclosing(target, ["class", "module", "singletonClass"]) ?? program, read);
  return namesakes.some(isInSight) ? namesakes : [];
}
