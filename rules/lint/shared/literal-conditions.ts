import {
  hasClauses,
  isPlainStatement,
  isTruthyLiteral,
  isValueUsed,
  jumpsOf,
  keepOnly,
  localsDeclaredIn,
  mayHaveEffect,
  needsParentheses,
  remove,
  replace,
  soleStatement,
  span,
  unsafe,
  type Edit,
  type Fix,
} from "../../../src/lint/index.js";
import type { Body, If, Node, Tree, While } from "../../../src/syntax/index.js";
import { discard } from "./discard.js";

/** Replaces an `if` whose condition is a literal with the branch that always runs. */
export function keepBranchThatRuns(node: If, tree: Tree): Fix | null {
  const holds = isTruthyLiteral(node.condition) !== node.negated;
  const dropped = holds ? node.else : node.body;
  const edits =
    node.form === "elsif"
      ? keepElsifBranch(node, holds)
      : keepBranch(node, holds ? node.body : node.else, tree);
  return edits && unsafe(edits, mayHaveEffect(node.condition) || declaresLocal(dropped));
}

/** Spells an endless loop's condition as a boolean, and unrolls a loop that never repeats. */
export function simplifyLoop(node: While, tree: Tree): Fix | null {
  const { condition, negated, body } = node;
  const hasEffect = mayHaveEffect(condition);
  if (isTruthyLiteral(condition) !== negated)
    return unsafe(replace(condition, `${!negated}`), hasEffect);
  if (!node.postTest) return unsafe(discard(node, tree), hasEffect || declaresLocal(body));
  const once = soleStatement(body);
  if (once?.kind !== "begin" || jumpsOf(body).length > 0) return null;
  const edits = hasClauses(once) ? keepOnly(node, once) : keepBody(node, once.body, tree);
  return unsafe(edits, hasEffect || isValueUsed(node));
}

function keepElsifBranch(node: If, holds: boolean): Edit[] | null {
  if (!holds) return node.else && [remove({ start: node.start, end: node.else.start })];
  const header = span(node, node.thenKeyword ?? node.condition);
  return [
    replace(header, "else"),
    remove({ start: Math.max(node.body.end, header.end), end: node.end }),
  ];
}

function keepBranch(node: If, branch: Body | If["else"], tree: Tree): Edit[] {
  if (!branch) return discard(node, tree);
  if (branch.kind === "if") return [replace(span(node, branch.keyword), "if")];
  return keepBody(node, branch.kind === "else" ? branch.body : branch, tree);
}

function keepBody(node: Node, body: Body, tree: Tree): Edit[] {
  if (body.statements.length === 0) return discard(node, tree);
  const only = soleStatement(body);
  if (only ? !needsParentheses(only, node) : isPlainStatement(node)) return keepOnly(node, body);
  return [
    replace({ start: node.start, end: body.start }, "("),
    replace({ start: body.end, end: node.end }, ")"),
  ];
}

/** Even code that never runs makes its variables known to the code below it. */
function declaresLocal(node: Node | null): boolean {
  return node !== null && localsDeclaredIn(node).length > 0;
}
