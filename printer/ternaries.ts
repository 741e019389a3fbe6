import type { Body, If, Node } from "../src/syntax/index.js";
import { align, type Doc, group, hardline, ifBreak, indent, line, softline } from "./builders.js";
import { printBranches } from "./conditionals.js";
import type { Context } from "./context.js";
import { dependsOnOrder } from "./locals.js";
import { isBinary } from "./operators.js";
import { endsInCommand, isAssignment, isCommand, isOpenEnded, soleStatement } from "./shapes.js";
import { printStatements } from "./statements.js";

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
  "yield",
]);

function isStatementLike(node: Node): boolean {
  if (node.kind === "super" && node.block) return isCommand(node);
  return STATEMENT_LIKE.has(node.kind) || isAssignment(node) || isCommand(node);
}

/** It binds less tightly than `? :`, or would take the `?` or `:` for its own. */
function isLoose(node: Node): boolean {
  switch (node.kind) {
    case "logical":
      return node.operator.text === "and" || node.operator.text === "or";
    case "call":
      if (node.name.text === "not" && node.form === "unary") {
        return !node.open && node.receiver?.start !== node.name.end;
      }
      return endsInCommand(node) || isAssignment(node);
    case "if":
    case "def":
    case "patternMatch":
    case "verbatim":
    case "while":
      return true;
    default:
      return endsInCommand(node) || isAssignment(node);
  }
}

function isTernaryBranch(body: Body): boolean {
  const node = soleStatement(body);
  return node !== undefined && node.kind !== "defined" && !isStatementLike(node) && !isLoose(node);
}

/** `if a then b else c end`, with nothing in the branches that a ternary would obscure. */
export function isTernaryShaped(node: If): boolean {
  const { body, else: other } = node;
  if (other?.kind !== "else") return false;
  return [body, other.body].every((branch) => {
    const statement = soleStatement(branch);
    return statement !== undefined && !isStatementLike(statement);
  });
}

export function canBeTernary(node: If, { comments, text }: Context): boolean {
  const { condition, body, else: other } = node;
  if (other?.kind !== "else" || !isTernaryBranch(body) || !isTernaryBranch(other.body))
    return false;
  if (isBinary(condition) || isLoose(condition) || isAloneInParentheses(node)) return false;
  if ([condition, body, other.body].some((part) => isOpenEnded(part, text))) return false;
  if (node.negated && dependsOnOrder(body, other.body)) return false;
  return !comments.has(node.start, node.end);
}

/** This is how a long ternary is broken, so it must not be joined again. */
function isAloneInParentheses({ parent }: If): boolean {
  if (parent?.kind === "body") {
    return parent.statements.length === 1 && parent.parent?.kind === "parentheses";
  }
  return (
    parent?.kind === "call" &&
    parent.open?.text === "(" &&
    parent.children.at(-1) === parent.arguments[0] &&
    parent.arguments.length === 1
  );
}

/** A ternary that turns into `if … else … end` when it does not fit on a line. */
export function isBreakableTernary(node: If): boolean {
  return node.form === "ternary" && isTernaryShaped(node);
}

interface Forms {
  ternary: Doc;
  block: Doc;
}

/** Both forms share the Docs of the parts; as groups, these are searched for breaks only once. */
function printForms(node: If, context: Context): Forms {
  const keyword = node.negated ? "unless " : "if ";
  const condition = group(context.print(node.condition));
  const first = group(printStatements(node.body, context));
  const second = node.else ? group(printStatements(node.else.body, context)) : "";
  const [truthy, falsy] = node.negated ? [second, first] : [first, second];
  return {
    ternary: [condition, " ? ", truthy, " : ", falsy],
    block: [
      keyword,
      align(keyword.length, condition),
      indent([line, first]),
      line,
      "else",
      indent([line, second]),
      line,
      "end",
    ],
  };
}

export function printIfAsTernary(node: If, context: Context): Doc {
  const { ternary, block } = printForms(node, context);
  const standsAlone = node.parent?.kind === "body" || node.parent?.kind === "rescueModifier";
  const isListed = node.parent?.kind === "parameter" || isInBareList(node);
  return group(ifBreak(block, standsAlone || isListed ? ternary : ["(", ternary, ")"]));
}

export function printTernary(node: If, context: Context): Doc {
  if (!isBreakableTernary(node)) return printTernaryOnly(node, context);
  const parenthesize = isOperand(node) ? inParentheses : (doc: Doc) => doc;
  if (context.comments.has(node.start, node.end)) {
    return group(parenthesize(printBranches(node, context)));
  }
  const { ternary, block } = printForms(node, context);
  return group(ifBreak(parenthesize(block), ternary));
}

/** The only argument of a command: the parentheses around the `if` become the call's. */
export function printTernaryArgument(node: If, context: Context): Doc {
  if (context.comments.has(node.start, node.end)) {
    return group(inParentheses(printBranches(node, context)));
  }
  const { ternary, block } = printForms(node, context);
  return group(ifBreak(inParentheses(block), [" ", ternary]));
}

function inParentheses(doc: Doc): Doc {
  return ["(", indent([softline, doc]), softline, ")"];
}

function isInBareList({ parent }: Node): boolean {
  return parent?.kind === "array" && parent.form === "bare";
}

/** An argument, element or assigned value. */
function isOperand(node: If): boolean {
  switch (node.parent?.kind) {
    case "array":
      return !isInBareList(node);
    case "assignment":
    case "break":
    case "call":
    case "defined":
    case "logical":
    case "multipleAssignment":
    case "next":
    case "operatorAssignment":
    case "pair":
    case "return":
    case "super":
    case "when":
    case "yield":
      return true;
    default:
      return false;
  }
}

function printTernaryOnly({ condition, body, else: other }: If, context: Context): Doc {
  if (!other) return hardline;
  const { comments } = context;
  return group([
    context.print(condition),
    " ?",
    indent([
      comments.gap(condition.end, body.start, line),
      printStatements(body, context),
      " :",
      comments.gap(body.end, other.body.start, line),
      printStatements(other.body, context),
    ]),
  ]);
}
