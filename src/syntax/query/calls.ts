import type {
  ArgumentList,
  Block,
  BlockPass,
  Call,
  HashLiteral,
  Node,
  Pair,
  Range,
  Super,
} from "../nodes/index.js";
import { stringValue } from "../string-value.js";
import { isConstant } from "./constants.js";
import { findPair } from "./literals.js";
import { isAmong, type Matched, type Names } from "./names.js";

export interface CallShape {
  /** An exact count, or the least and the most. A `&block` counts as an argument. */
  arguments?: number | readonly [number, number];
  /** Whether there is one; or the constant that it is. */
  receiver?: boolean | Names;
  /** Whether there is a literal block. */
  block?: boolean;
  /** Whether the call uses `&.`. */
  safeNavigation?: boolean;
}

export const COMPARISON_METHODS: ReadonlySet<string> = new Set("== === != < <= > >=".split(" "));

export const OPERATOR_METHODS: ReadonlySet<string> = new Set([
  ...COMPARISON_METHODS,
  ..."| ^ & <=> =~ !~ << >> + - * / % ** ~ ! +@ -@ !@ ~@ [] []= `".split(" "),
]);

/** A call of one of `methods`, or of any method if that is null, in the given shape. */
export function isCall(
  node: Node | null | undefined,
  methods: Names | null,
  shape: CallShape & { receiver: true | Names },
): node is Matched<Call & { receiver: Node }>;
export function isCall(
  node: Node | null | undefined,
  methods: Names | null,
  shape?: CallShape,
): node is Matched<Call>;
export function isCall(
  node: Node | null | undefined,
  methods: Names | null,
  shape?: CallShape,
): boolean {
  if (node?.kind !== "call" || (methods !== null && !isAmong(node.method, methods))) return false;
  return !shape || hasShape(node, shape);
}

function hasShape(call: Call, shape: CallShape): boolean {
  const { arguments: count, receiver, block, safeNavigation } = shape;
  const { length } = call.arguments;
  if (typeof count === "number" && length !== count) return false;
  if (typeof count === "object" && (length < count[0] || length > count[1])) return false;
  if (block !== undefined && block !== (call.block !== null)) return false;
  if (safeNavigation !== undefined && safeNavigation !== isSafeNavigation(call)) return false;
  if (typeof receiver === "boolean") return receiver === (call.receiver !== null);
  return receiver === undefined || isConstant(call.receiver, receiver);
}

/** `raise` or `Kernel.raise`. */
export function isKernelCall(node: Node | null | undefined, methods: Names): node is Matched<Call> {
  return isCall(node, methods) && (!node.receiver || isConstant(node.receiver, "Kernel"));
}

export function isSafeNavigation(node: Node | null | undefined): node is Matched<Call> {
  return node?.kind === "call" && node.operator?.text === "&.";
}

/** `a.b = c` or `a[b] = c`. */
export function isSetter(node: Node | null | undefined): node is Matched<Call> {
  return node?.kind === "call" && (node.form === "setter" || node.form === "indexSetter");
}

/** `name` alone, where no local has that name. */
export function isBareName(node: Node): node is Call & { receiver: null; open: null } {
  if (node.kind !== "call" || node.form !== "method") return false;
  return !node.receiver && !node.open && node.arguments.length === 0 && !node.block;
}

/** Arguments without parentheses: `puts a`, `a.push b`, `super a`, `yield a`. */
export function isCommand(node: Node | null | undefined): boolean {
  if (node?.kind !== "call" && node?.kind !== "super" && node?.kind !== "yield") return false;
  return (
    (node.kind !== "call" || node.form === "method") && !node.open && node.arguments.length > 0
  );
}

export function isNot(node: Node | null): node is Call & { form: "unary" } {
  return node?.kind === "call" && node.form === "unary" && node.name.text === "not";
}

/** `not a`, which binds loosely; `not(a)` is a primary. */
export function isBareNot(node: Node): boolean {
  return isNot(node) && node.receiver?.start !== node.name.end;
}

/** `-> {}`, `lambda {}`, `proc {}` or `Proc.new {}`. */
export function isLambdaOrProc(node: Node | null | undefined): boolean {
  return (
    node?.kind === "lambda" ||
    isCall(node, ["lambda", "proc"], { receiver: false, block: true }) ||
    isCall(node, "new", { receiver: "Proc", block: true })
  );
}

/** `Class.new`, `Module.new`, `Struct.new` or `Data.define`, whose block is a class body. */
export function isClassConstructor(node: Node | null | undefined): node is Matched<Call> {
  return (
    isCall(node, "new", { receiver: ["Class", "Module", "Struct"] }) ||
    isCall(node, "define", { receiver: "Data" })
  );
}

/** Whether the block belongs to a call of one of `methods`. */
export function isBlockOf(node: Node | null | undefined, methods: Names): node is Matched<Block> {
  return node?.kind === "block" && isCall(node.parent, methods);
}

/** A literal block or a `&block`. */
export function hasBlock(call: Call | Super): boolean {
  return call.block !== null || blockPassOf(call) !== null;
}

export function blockPassOf(call: ArgumentList): BlockPass | null {
  const last = call.arguments.at(-1);
  return last?.kind === "blockPass" ? last : null;
}

/** `name` for `a.map(&:name)`. */
export function symbolProcOf(call: ArgumentList): string | null {
  const value = blockPassOf(call)?.value;
  return value?.kind === "symbol" ? stringValue(value) : null;
}

/** The arguments without a `&block`. */
export function plainArguments(call: ArgumentList): readonly Node[] {
  return blockPassOf(call) ? call.arguments.slice(0, -1) : call.arguments;
}

export function soleArgument(call: { arguments: readonly Node[] }): Node | null {
  return call.arguments.length === 1 ? (call.arguments[0] ?? null) : null;
}

/** The hash that ends the arguments, with or without braces. */
export function optionsOf(call: ArgumentList): HashLiteral | null {
  const last = plainArguments(call).at(-1);
  return last?.kind === "hash" ? last : null;
}

/** The pair `dependent: :destroy`, for `findOption(call, "dependent")`. */
export function findOption(call: ArgumentList, keys: Names): Pair | null {
  return findPair(optionsOf(call), keys);
}

/** The call whose receiver is this node: `a.b.c` for `a.b`. */
export function chainedCall(node: Node): Call | null {
  return node.parent?.kind === "call" && node.parent.receiver === node ? node.parent : null;
}

/** The leftmost node of a chain: `a` in `a.b(c).d`. */
export function chainRoot(node: Node): Node {
  let root = node;
  while (root.kind === "call" && root.receiver) root = root.receiver;
  return root;
}

/** `a.b(c)` in `a.b(c) { d }`. This is the range that RuboCop gives a call. */
export function withoutBlock(call: Call | Super): Range {
  if (!call.block) return call;
  const last =
    call.close ?? call.arguments.at(-1) ?? (call.kind === "call" ? call.name : call.keyword);
  return { start: call.start, end: last.end };
}

/** From the first argument to the last, without parentheses; null when there are none. */
export function argumentsRange(call: { arguments: readonly Node[] }): Range | null {
  const first = call.arguments[0];
  const last = call.arguments.at(-1);
  return first && last ? { start: first.start, end: last.end } : null;
}
