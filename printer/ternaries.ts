import type { Body, If } from "../src/syntax/index.js";
import { isBareNot, soleStatement } from "../src/syntax/query/index.js";
import { printBranches } from "./branches.js";
import { align, group, ifBreak, indent, line, softline, type Doc } from "./builders.js";
import type { Context } from "./context.js";
import { isOperand } from "./positions.js";
import { isBreakableTernary } from "./ternary-forms.js";

/** `if … else … end` that becomes a ternary if that fits. */
export function printIfAsTernary(node: If, context: Context): Doc {
  const { ternary, block } = printForms(node, context);
  return group(ifBreak(block, isOperand(node) ? ["(", ternary, ")"] : ternary));
}

export function printTernary(node: If, context: Context): Doc {
  if (!isBreakableTernary(node)) return printTernaryOnly(node, context);
  const { ternary, block } = printForms(node, context);
  return group(ifBreak(isOperand(node) ? inParentheses(block) : block, ternary));
}

/** The only argument of a command: the parentheses around the `if` become the call's. */
export function printTernaryArgument(node: If, context: Context): Doc {
  const { ternary, block } = printForms(node, context);
  return group(ifBreak(inParentheses(block), [" ", ternary]));
}

/** Both forms share the Docs of the parts. As groups, these are searched for breaks only once. */
function printForms(node: If, context: Context): { ternary: Doc; block: Doc } {
  if (!node.else || context.comments.has(node.start, node.end)) {
    return { ternary: "", block: printBranches(node, context) };
  }
  const keyword = node.negated ? "unless " : "if ";
  const condition = group(context.print(node.condition));
  const first = printBranch(node.body, context);
  const second = printBranch(node.else.body, context);
  const [truthy, falsy] = node.negated ? [second, first] : [first, second];
  const header = [keyword, align(keyword.length, condition)];
  return {
    ternary: [condition, " ? ", truthy.inTernary, " : ", falsy.inTernary],
    block: [header, first.inBlock, line, "else", second.inBlock, line, "end"],
  };
}

/** `not a` binds less tightly than `? :`, and `not(a)` does not. */
function printBranch(body: Body, context: Context): { inTernary: Doc; inBlock: Doc } {
  const value = soleStatement(body);
  const negated = value?.kind === "call" && isBareNot(value) ? value.receiver : null;
  const doc = group(context.print(negated ?? body));
  return {
    inTernary: negated ? ["not(", doc, ")"] : doc,
    inBlock: indent([line, negated ? "not " : "", doc]),
  };
}

function inParentheses(doc: Doc): Doc {
  return ["(", indent([softline, doc]), softline, ")"];
}

/** It breaks after the `?` and the `:`. */
function printTernaryOnly({ condition, body, else: other }: If, context: Context): Doc {
  const { comments } = context;
  const test = context.print(condition);
  const truthy = [comments.gap(condition.end, body.start, line), context.print(body)];
  const falsy = other
    ? [comments.gap(body.end, other.body.start, line), context.print(other.body)]
    : "";
  return group([test, " ?", indent([truthy, " :", falsy])]);
}
