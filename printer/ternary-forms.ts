import type { Body, If, Node } from "../src/syntax/index.js";
import {
  dependsOnOrder,
  endsInCommand,
  isAssignment,
  isBareNot,
  isCommand,
  isLooser,
  precedenceOf,
  soleStatement,
} from "../src/syntax/query/index.js";
import type { Context } from "./context.js";
import { staysOpenEnded } from "./open-ends.js";
import { isAloneInParentheses, isOperand, isStatement } from "./positions.js";
import { isBinary } from "./shapes.js";

/** A branch of one of these kinds keeps a conditional in the form that it was typed in. */
const STATEMENT_LIKE = new Set<Node["kind"]>([
  "alias",
  "break",
  "heredoc",
  "if",
  "lambda",
  "next",
  "rescueModifier",
  "return",
  "super",
  "undef",
  "while",
  "yield",
]);

/** A ternary that turns into `if … else … end` when it does not fit on a line. */
export function isBreakableTernary(node: Node | null): boolean {
  return node?.kind === "if" && node.form === "ternary" && hasTwoValues(node);
}

/** Two branches, each a single expression. */
export function hasTwoValues({ body, else: other }: If): boolean {
  return other?.kind === "else" && isValue(body) && isValue(other.body);
}

/** Whether `if … else … end` may become a ternary, should that fit. */
export function canBeTernary(node: If, { comments, text }: Context): boolean {
  const { condition, body, else: other } = node;
  if (!other || !hasTwoValues(node) || isBinary(condition)) return false;
  // A long ternary breaks into `(if … end)`, which must not be joined again.
  if (isAloneInParentheses(node) || !canHoldTernary(node)) return false;
  const branches = [...body.statements, ...other.body.statements];
  if (branches.some((branch) => branch.kind === "defined")) return false;
  const parts = [condition, ...branches];
  if (parts.some((part) => staysOpenEnded(part, text))) return false;
  // In a branch, `not a` gains parentheses.
  if (parts.some((part) => (part === condition || !isBareNot(part)) && isUnfitForTernary(part))) {
    return false;
  }
  if (node.negated && dependsOnOrder(body, other.body)) return false;
  return !comments.has(node.start, node.end);
}

/** In a bare list and after `def a =` it needs no parentheses. */
function canHoldTernary(node: If): boolean {
  const { parent } = node;
  if (isStatement(node) || isOperand(node)) return true;
  return parent?.kind === "array" || (parent?.kind === "body" && parent.parent?.kind === "def");
}

function isValue(body: Body): boolean {
  const node = soleStatement(body);
  if (!node || isAssignment(node) || isCommand(node)) return false;
  return !STATEMENT_LIKE.has(node.kind) || (node.kind === "super" && node.block !== null);
}

/** It binds less tightly than `? :`, or would take the `?` or `:` for its own. */
function isUnfitForTernary(node: Node): boolean {
  if (node.kind === "def" || node.kind === "verbatim") return true;
  // It is printed with parentheses, however it was typed.
  if (node.kind === "defined") return false;
  return isLooser(precedenceOf(node), "..") || endsInCommand(node);
}
