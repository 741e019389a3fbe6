import {
  hasClauses,
  isKind,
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
  textOf,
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
      ? keepElsifBranch(node, holds, tree)
      : keepBranch(node, holds ? node.body : node.else, tree);
  return edits && unsafe(edits, mayBeHalfATest(node.condition) || declaresLocal(dropped));
}

/** Spells an endless loop's condition as a boolean, and unrolls a loop that never repeats. */
export function simplifyLoop(node: While, tree: Tree): Fix | null {
  const { condition, negated, body } = node;
  const hasEffect = mayHaveEffect(condition);
  if (isTruthyLiteral(condition) !== negated)
    return unsafe(replace(condition, `${!negated}`), hasEffect);
  if (!node.postTest)
    return unsafe(discard(node, tree), mayBeHalfATest(condition) || declaresLocal(body));
  const once = soleStatement(body);
  if (once?.kind !== "begin" || jumpsOf(body).length > 0) return null;
  const edits = hasClauses(once) ? keepOnly(node, once) : keepBody(node, once.body, tree);
  return unsafe(edits, hasEffect || isValueUsed(node));
}

/** `if false` is written on purpose, while `if "admin"` lacks its comparison. */
export function mayBeHalfATest(literal: Node): boolean {
  return !isKind(literal, ["true", "false", "nil"]);
}

function keepElsifBranch(node: If, holds: boolean, tree: Tree): Edit[] | null {
  if (!holds) return node.else && [remove({ start: node.start, end: node.else.start })];
  const header = span(node, node.thenKeyword ?? node.condition);
  // Up to the next branch, as a comment may follow the last statement.
  const kept = textOf({ start: header.end, end: node.else?.start ?? node.end }, tree).trimEnd();
  return [replace(header, "else"), remove({ start: header.end + kept.length, end: node.end })];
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
