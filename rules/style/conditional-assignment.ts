import {
  branchBodies,
  canRunInEitherOrder,
  COMPARISON_METHODS,
  contains,
  defineRule,
  elseBody,
  findAll,
  findNode,
  ifChain,
  isAmong,
  isBareArray,
  isCall,
  isInterpolated,
  isKind,
  isSafeNavigation,
  isSetter,
  isValueUsed,
  localsDeclaredIn,
  mayHaveEffect,
  mentionsAny,
  needsParentheses,
  onNodes,
  replace,
  soleStatement,
  textOf,
  unsafe,
  VARIABLE_KINDS,
  wrap,
  type Conditional,
  type Correction,
  type Edit,
} from "../../src/lint/index.js";
import type { Call, Node, Tree } from "../../src/syntax/index.js";
import { readsLastMatch } from "../../src/syntax/query/regexp/index.js";

/** A statement split into `head` and `value`: `total += ` and `1`. */
interface Write {
  statement: Node;
  head: string;
  value: Node;
  /** What Ruby evaluates before the value, and after the fix before the conditions too. */
  operands: readonly Node[];
}

const OPERATORS = new Set([...COMPARISON_METHODS, "<<", "=~", "!~", "<=>"]);

export default defineRule({
  name: "Style/ConditionalAssignment",
  tier: "gate",
  inTemplates: "withinTag",
  fix: "safe",
  why: "A conditional has a value. Assigning that names the target once, and shows that every branch sets it.",
  bad: "if admin\n  limit = 100\nelse\n  limit = 10\nend",
  good: "limit = admin ? 100 : 10",
  differs:
    "There is no fix when a condition writes what the target reads, or calls a method that the new local would hide, or when a comment would be lost. The fix adds parentheses where the result is an operand or is rescued.",
  fixSafety:
    "The fix evaluates the target before the conditions. It is unsafe when either may affect the other, when the target reads `$1` or its kin, when `||=` or `&&=` could skip a condition that has an effect, and when the result of an explicit `.[]=` is used. It assumes that operators and readers such as `size` and `empty?` change nothing.",
  nodes: onNodes(["if", "case", "caseIn"], (node, { report, tree }) => {
    if (!node.else || (node.kind === "if" && node.form === "elsif") || !elseBody(node)) return;
    const writes: Write[] = [];
    for (const body of branchBodies(node)) {
      const write = splitWrite(soleStatement(body), tree);
      if (!write || write.head !== (writes[0] ?? write).head) return;
      writes.push(write);
    }
    report(
      node,
      "Every branch starts alike; use the value of the conditional.",
      hoist(node, writes, tree),
    );
  }),
});

function splitWrite(statement: Node | null, tree: Tree): Write | null {
  if (statement?.kind === "call") return splitCall(statement, tree);
  if (!isKind(statement, ["assignment", "operatorAssignment"])) return null;
  const { target, operator, value } = statement;
  const operands = statement.kind === "assignment" ? target.children : [target];
  return { statement, head: `${textOf(target, tree)} ${operator.text} `, value, operands };
}

function splitCall(call: Call, tree: Tree): Write | null {
  const { receiver, method } = call;
  const value = call.arguments.at(-1);
  if (!receiver || !value || call.block || isSafeNavigation(call)) return null;
  if (!method.endsWith("=") && !OPERATORS.has(method)) return null;
  // With a literal on its left, `=~` may declare locals.
  if (method === "=~" && receiver.kind === "regexp" && !isInterpolated(receiver)) return null;
  const indexes = call.arguments.slice(0, -1);
  let selector = OPERATORS.has(method) ? ` ${method} ` : `.${call.name.text} = `;
  if (method === "[]=") selector = `[${indexes.map((index) => textOf(index, tree)).join(", ")}] = `;
  return {
    statement: call,
    head: textOf(receiver, tree) + selector,
    value,
    operands: [receiver, ...indexes],
  };
}

function hoist(node: Conditional, writes: readonly Write[], tree: Tree): Correction {
  const [first] = writes;
  if (!first || !writes.every(hasOneValue)) return null;
  const conditions = conditionsOf(node);
  if (conditions.some((condition) => conflicts(condition, first, tree))) return null;

  const { statement, head, operands } = first;
  const operator = statement.kind === "call" && OPERATORS.has(statement.method) ? statement : null;
  const inner = operator && node.kind === "if" && node.form === "ternary" ? "(" : "";
  // In `a = b rescue c` the fallback would be assigned too.
  const isRescued = node.parent?.kind === "rescueModifier";
  const outer = isRescued || needsParentheses(operator ? "==" : "=", node) ? "(" : "";
  const edits = [
    ...wrap(node, outer + head + inner, ")".repeat(outer.length + inner.length)),
    ...writes.flatMap(keepValue),
  ];
  const maySkipConditions =
    statement.kind === "operatorAssignment" && isAmong(statement.operator.text, ["||=", "&&="]);
  const keepsOrder = conditions.every(
    (condition) =>
      !(maySkipConditions && mayHaveEffect(condition)) &&
      operands.every((operand) => canRunInEitherOrder(operand, condition)),
  );
  // A `when`, or a lookup such as `text[/a/]`, sets `$1` too.
  const readsMatch = operands.some((operand) => findNode(operand, readsLastMatch));
  // `a.[]=(b, c)` gives what the method returns, and `a[b] = c` gives `c`.
  const changesValue =
    isValueUsed(node) &&
    writes.some(({ statement }) => isCall(statement, "[]=") && !isSetter(statement));
  return unsafe(edits, !keepsOrder || readsMatch || changesValue);
}

/** Whether just one value is written, unlike in `a.<<(b, c)` and `a.<<(*b)`. */
function hasOneValue({ statement, value }: Write): boolean {
  if (isKind(value, ["splat", "blockPass", "forwardedArguments"])) return false;
  return !isCall(statement, OPERATORS) || statement.arguments.length === 1;
}

function keepValue({ statement, value }: Write): Edit[] {
  const isBareHash = value.kind === "hash" && !value.braces;
  const [open = "", close = ""] = isBareArray(value) ? "[]" : isBareHash ? "{}" : "";
  return [
    replace({ start: statement.start, end: value.start }, open),
    replace({ start: value.end, end: statement.end }, close),
  ];
}

function conditionsOf(node: Conditional): Node[] {
  if (node.kind === "if") return ifChain(node).map(({ condition }) => condition);
  const tests = node.branches.flatMap((branch) =>
    branch.children.filter((child) => child !== branch.body),
  );
  return node.subject ? [node.subject, ...tests] : tests;
}

/** Whether running `head` before the condition, in place of after it, plainly changes either. */
function conflicts(condition: Node, { statement, operands }: Write, tree: Tree): boolean {
  const declared =
    "target" in statement && statement.target ? localsDeclaredIn(statement.target) : [];
  if (mentionsAny(condition, declared)) return true;
  const written = findAll(condition, ["variableTarget"]).map(({ name }) => name.text);
  const isWritten = (node: Node): boolean =>
    isKind(node, [...VARIABLE_KINDS, "variableTarget"]) && written.includes(textOf(node, tree));
  const isCaptured = (node: Node): boolean =>
    node.kind === "local" && contains(condition, node.variable.declaration);
  return operands.some((operand) =>
    findNode(operand, (node) => isWritten(node) || isCaptured(node)),
  );
}
