import {
  assignedValue,
  branchBodies,
  commentsIn,
  defineRule,
  dependsOnOrder,
  findAll,
  findNode,
  hasClauses,
  heredocsIn,
  insertAfter,
  insertBefore,
  isAssignment,
  isCall,
  isKind,
  isPlainStatement,
  isSame,
  isSetter,
  isValueUsed,
  nextStatement,
  onNodes,
  operandText,
  remove,
  removeStatement,
  soleStatement,
  statementsOf,
  textOf,
  VARIABLE_KINDS,
  wholeLines,
  type Conditional,
  type Edit,
} from "../../src/lint/index.js";
import type { Body, Node, Tree } from "../../src/syntax/index.js";

export default defineRule({
  name: "Style/IdenticalConditionalBranches",
  tier: "gate",
  fix: "unsafe",
  why: "Code that starts or ends every branch does not depend on the condition, and reads more plainly outside it.",
  bad: "if paid?\n  ship\n  log\nelse\n  remind\n  log\nend",
  good: "paid? ? ship : remind\nlog",
  differs:
    "There is no fix where moving the code would lose a value, a comment or a branch, or would change the condition. A `case` with no subject is checked like any other.",
  fixSafety:
    "The fix is always unsafe: code that moves above the conditional runs before the condition, and either may affect the other.",
  nodes: onNodes(["if", "case", "caseIn"], (node, { report, tree }) => {
    if (!node.else || (node.kind === "if" && node.form === "elsif")) return;
    const branches = branchesOf(node)?.map(statementsIn);
    if (!branches) return;
    const condition = node.kind === "if" ? node.condition : node.subject;

    const tails = repeated(
      branches.map((statements) => statements.at(-1)),
      condition,
      tree,
    );
    if (tails) {
      const fix = moveAfter(node, tails, tree);
      for (const tail of tails) {
        report(tail, "Every branch ends with this; move it below the conditional.", fix);
      }
    }

    const heads = repeated(
      branches.map(([first]) => first),
      condition,
      tree,
    );
    if (!heads || writesSubject(heads[0], condition, tree)) return;
    // A branch's only statement may be the value of the whole.
    if (branches.some(({ length }) => length === 1) && isLastChild(node)) return;
    const fix = moveBefore(node, heads, condition, tree);
    for (const head of heads) {
      report(head, "Every branch starts with this; move it above the conditional.", fix);
    }
  }),
});

type Copies = readonly [Node, ...Node[]];

/** The branches, with those of an `if` that is alone in the `else`. Null unless one always runs. */
function branchesOf(node: Conditional): Body[] | null {
  if (node.kind !== "if") return branchBodies(node);
  const bodies = [node.body];
  for (let next = node.else; next;) {
    const nested: Node | null = next.kind === "if" ? next : soleStatement(next);
    if (nested?.kind !== "if") return [...bodies, next.body];
    bodies.push(nested.body);
    next = nested.else;
  }
  return null;
}

function statementsIn(body: Body): readonly Node[] {
  const sole = soleStatement(body);
  return statementsOf(sole?.kind === "parentheses" ? sole : body);
}

/** The statements, if they are all the same and do not assign to or from what the condition tests. */
function repeated(
  statements: (Node | undefined)[],
  condition: Node | null,
  tree: Tree,
): Copies | null {
  const [first, ...others] = statements;
  if (!first || !others.every((other): other is Node => isSame(first, other))) return null;
  const operand = first.kind === "assignment" ? first.value : first.children[0];
  const isTested = (child: Node): boolean =>
    isKind(child, VARIABLE_KINDS) && !!operand && child.name.text === textOf(operand, tree);
  const tested = condition?.kind === "parentheses" ? statementsOf(condition) : condition?.children;
  return isAssignment(first) && tested?.some(isTested) ? null : [first, ...others];
}

/** `a = 1` or `a.b = 1` under `if a` or `if a.c`. */
function writesSubject(head: Node, condition: Node | null, tree: Tree): boolean {
  const written = head.kind === "assignment" ? head.target : isSetter(head) ? head.receiver : null;
  const subject = isCall(condition, null, { receiver: true }) ? condition.receiver : condition;
  return !!written && !!subject && textOf(written, tree) === textOf(subject, tree);
}

function isLastChild(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind !== "body") return parent?.children.at(-1) === node;
  if (parent.statements.length > 1) return parent.statements.at(-1) === node;
  const owner = parent.parent;
  if (owner?.kind === "if") return owner.negated || !owner.else;
  return !owner || !("rescues" in owner) || !hasClauses(owner);
}

function moveAfter(node: Conditional, tails: Copies, tree: Tree): Edit[] | null {
  const removals = removeAll(node, tails, tree);
  const { parent } = node;
  if (!removals) return null;
  const code = textOf(tails[0], tree);
  if (isPlainStatement(node)) return [...removals, insertAfter(node, `\n${code}`)];
  if (parent?.kind !== "assignment" || !isPlainStatement(parent)) return null;
  const head = { start: parent.start, end: node.start };
  const value = operandText(tails[0], "command", tree);
  return [remove(head), ...removals, insertAfter(node, `\n${textOf(head, tree)}${value}`)];
}

function moveBefore(
  node: Conditional,
  heads: Copies,
  condition: Node | null,
  tree: Tree,
): Edit[] | null {
  const removals = removeAll(node, heads, tree);
  const statement = node.parent && assignedValue(node.parent) === node ? node.parent : node;
  if (
    !removals ||
    !isPlainStatement(statement) ||
    (condition && affects(heads[0], condition, tree))
  ) {
    return null;
  }
  if (isValueUsed(node) && heads.some((head) => !nextStatement(head))) return null;
  return [insertBefore(statement, `${textOf(heads[0], tree)}\n`), ...removals];
}

/** Whether the statement writes a variable that the condition reads, or the reverse. */
function affects(statement: Node, condition: Node, tree: Tree): boolean {
  const written = findAll(statement, ["variableTarget"]).map(({ name }) => name.text);
  const isWritten = (node: Node): boolean =>
    isKind(node, VARIABLE_KINDS) && written.includes(textOf(node, tree));
  return dependsOnOrder(statement, condition) || !!findNode(condition, isWritten);
}

function removeAll(node: Conditional, copies: Copies, tree: Tree): Edit[] | null {
  if (node.kind === "if" && node.thenKeyword) return null;
  const canMove = (copy: Node): boolean =>
    isPlainStatement(copy) &&
    heredocsIn(copy, tree).length === 0 &&
    commentsIn(wholeLines(copy, tree), tree).length === 0;
  return copies.every(canMove) ? copies.flatMap((copy) => removeStatement(copy, tree)) : null;
}
