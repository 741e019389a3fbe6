import {
  defineRule,
  isCall,
  isKind,
  isSame,
  isSingleLine,
  isValueUsed,
  mayHaveEffect,
  replaceExpression,
  soleArgument,
  soleStatement,
  span,
  textOf,
  unsafe,
  type Correction,
  type Edit,
  type Matched,
} from "../../src/lint/index.js";
import type { Body, Call, If, Node, Tree } from "../../src/syntax/index.js";
import { closedOperand } from "./shared/closed-operand.js";
import { isPredicateName } from "./shared/predicates.js";

const BOOLEAN_PREDICATES = new Set(
  `nil? empty? zero? any? all? none? include? key? is_a? kind_of? respond_to?
  match? start_with? end_with?`.split(/\s+/),
);

export default defineRule({
  name: "Style/RedundantCondition",
  tier: "gate",
  inTemplates: "withinTag",
  fix: "safe",
  why: "A conditional that gives back its own condition is `||` spelled out.",
  bad: "name ? name : default_name",
  good: "name || default_name",
  differs: "The fix adds the parentheses that keep the meaning, and no others.",
  fixSafety:
    "The fix is unsafe where the condition may have an effect, as it would run once in place of twice; where `false` would take the place of `nil`; and where keywords would become a hash. In `a.empty? ? true : b` it assumes that Ruby's well-known predicates give `true` itself, and is unsafe for any other.",
  nodes: {
    if(node, { report, tree }) {
      if (node.form === "modifier" || node.form === "elsif" || node.else?.kind === "if") return;
      const [truthy, falsy] = node.negated
        ? [node.else?.body, node.body]
        : [node.body, node.else?.body];
      const [first, second] = [soleStatement(truthy), soleStatement(falsy)];
      if (!first || second?.kind === "if" || isCall(second, "[]=")) return;
      const isGroup = falsy && (!second || second.kind === "parentheses");
      if (isGroup && node.form !== "ternary" && !isSingleLine(falsy, tree)) return;

      const { condition } = node;
      const otherwise = falsy?.statements.length ? falsy : null;
      const repeated = second && differingOperands(first, second);
      let fix: Correction;
      if (isSame(condition, first)) {
        // Without an `else`, a false condition gave nil.
        fix = unsafe(
          joinWithOr(node, otherwise, tree),
          mayHaveEffect(condition) || (!otherwise && isValueUsed(node)),
        );
      } else if (repeated && isSame(condition, repeated[0])) {
        // After `||`, keywords would be a positional hash.
        const isKeywords = repeated[1].kind === "hash" && !repeated[1].braces;
        fix = unsafe(
          mergeBranches(node, first, repeated, tree),
          isKeywords || mayHaveEffect(condition),
        );
      } else if (
        first.kind === "true" &&
        otherwise &&
        second?.kind !== "true" &&
        !node.negated &&
        isPredicate(condition)
      ) {
        fix = unsafe(joinWithOr(node, otherwise, tree), !BOOLEAN_PREDICATES.has(condition.method));
      } else return;

      const isShort = node.form === "ternary" && !(repeated && first.kind === "call");
      const range = isShort && node.else ? span(node.keyword, node.else.keyword) : node;
      report(range, otherwise ? "Use `||`." : "Use the condition alone.", fix);
    },
  },
});

function isPredicate(node: Node): node is Matched<Call> {
  return isCall(node, null, { block: false }) && isPredicateName(node.method);
}

/** The two values, when both branches assign to one variable or pass one argument to one method. */
function differingOperands(first: Node, second: Node): [Node, Node] | null {
  if (first.kind === "assignment" && second.kind === "assignment") {
    return isSame(first.target, second.target) ? [first.value, second.value] : null;
  }
  const shape = { arguments: 1, block: false, safeNavigation: false };
  if (!isCall(first, null, shape) || !isCall(second, first.method, shape) || first.method === "[]")
    return null;
  if ((first.receiver ?? second.receiver) && !isSame(first.receiver, second.receiver)) return null;
  const [one, other] = [soleArgument(first), soleArgument(second)];
  if (!one || !other || isKind(other, ["splat", "blockPass", "forwardedArguments"])) return null;
  return other.kind === "hash" && other.elements[0]?.kind === "doubleSplat" ? null : [one, other];
}

function joinWithOr(node: If, otherwise: Body | null, tree: Tree): Edit {
  const { condition } = node;
  if (!otherwise) return replaceExpression(node, textOf(condition, tree), condition);
  const sole = soleStatement(otherwise);
  const right = sole ? closedOperand(sole, "||", tree) : `(${textOf(otherwise, tree)})`;
  return replaceExpression(node, `${closedOperand(condition, "||", tree)} || ${right}`, "||");
}

function mergeBranches(node: If, branch: Node, [one, other]: [Node, Node], tree: Tree): Edit {
  const either = `${closedOperand(one, "||", tree)} || ${closedOperand(other, "||", tree)}`;
  const operand = replaceExpression(one, either, "||").text;
  const text =
    tree.text.slice(branch.start, one.start) + operand + tree.text.slice(one.end, branch.end);
  return replaceExpression(node, text, branch);
}
