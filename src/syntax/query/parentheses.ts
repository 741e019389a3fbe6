import type { Call, Node, Parentheses, Range, Tree } from "../index.js";
import { chainedCall, chainRoot, isCall, isCommand, soleArgument } from "./calls.js";
import { ASSIGNMENT_KINDS, isKind, NUMBER_KINDS, VARIABLE_KINDS } from "./kinds.js";
import { commandOpenedBy, isArgument, isCondition } from "./position.js";
import {
  isLooser,
  loosestAtRightEdge,
  needsParentheses,
  precedenceOf,
  precedesArgument,
} from "./precedence.js";
import { findAll, findAncestor } from "./search.js";

/** Whether the code would read otherwise, or not at all, without these parentheses. */
export function areParenthesesNeeded(node: Parentheses, inner: Node, tree: Tree): boolean {
  if (touchesWord(node, tree) || changesConstruct(node, inner)) return true;
  if (needsParentheses(loosestAtRightEdge(inner), node) && !bindsAnyway(node, inner)) return true;
  if (precedesArgument(node, tree) && takesArguments(inner)) return true;
  // In `puts ({ a: 1 })`, a bare brace would open a block.
  if (tree.text[inner.start] === "{" && commandOpenedBy(node)) return true;
  return exposesDoBlock(inner) && wouldClaimDoBlock(node);
}

function changesConstruct(node: Parentheses, inner: Node): boolean {
  const { parent } = node;
  switch (parent?.kind) {
    case "pin":
      return !isKind(inner, VARIABLE_KINDS);
    case "def":
      return true;
    case "rescueModifier":
      // In `a = b rescue c`, only `b` is rescued.
      return parent.value === node && loosestAtRightEdge(inner) === "=";
    case "parameter":
      // In `|a = b | c|` the first pipe ends the list.
      return parent.parent?.parent?.kind === "block" && precedenceOf(inner) !== "primary";
    case "call":
      return parent.receiver === node && changesReceiver(parent, inner);
    default:
      return false;
  }
}

function changesReceiver(call: Call, inner: Node): boolean {
  // `/(?<a>.)/ =~ b` sets a local, `-2 ** 2` is negative, and `-1.abs` is positive.
  if (call.method === "=~") return inner.kind === "regexp";
  if (call.method === "**") return isKind(inner, NUMBER_KINDS) && inner.text.startsWith("-");
  let sign: Call | null = call;
  while (sign && sign.form !== "unary") sign = chainedCall(sign);
  const isSigned = isCall(sign, ["-@", "+@"]);
  return isSigned && isKind(chainRoot(inner), NUMBER_KINDS);
}

/** Where Ruby's grammar is more lenient than its table of precedence. */
function bindsAnyway(node: Parentheses, inner: Node): boolean {
  const { parent } = node;
  if (parent?.kind === "logical" && inner.kind === "logical") {
    const isLast =
      parent.right === node &&
      !isKind(parent.parent, ["logical", "range"]) &&
      !(parent.parent?.kind === "if" && parent.parent.form === "ternary");
    const isClosed = isLast || loosestAtRightEdge(inner) === precedenceOf(inner);
    return isClosed && parent.operator.text === inner.operator.text;
  }
  if (isCall(inner, "-@") && inner.form === "unary") {
    return parent?.kind === "call" && (parent.form === "unary" || parent.receiver !== node);
  }
  if (inner.kind === "rescueModifier") {
    const isAssigned =
      isKind(parent, ASSIGNMENT_KINDS) && (parent.parent?.kind === "body" || isCondition(parent));
    return isAssigned && !isLooser(precedenceOf(inner.value), "command");
  }
  if (!isCommand(inner)) return false;
  if (isKind(parent, ["return", "break", "next"])) return parent.arguments.length === 1;
  return (
    isKind(parent, ["call", "super", "yield"]) &&
    soleArgument(parent) === node &&
    parent.open?.text === "("
  );
}

function takesArguments(node: Node): boolean {
  if (node.kind === "call" && node.form === "unary" && node.receiver)
    return takesArguments(node.receiver);
  return isKind(node, ["call", "super", "yield"]) ? !node.close : node.kind === "constant";
}

function wouldClaimDoBlock(node: Node): boolean {
  const claimant = findAncestor(
    node,
    (outer, child) =>
      isKind(outer, ["body", "while", "for", "array"]) ||
      (outer.kind === "hash" && outer.braces) ||
      (isArgument(child) && (isCommand(outer) || ("open" in outer && !!outer.open))),
  );
  return isCommand(claimant) || isKind(claimant, ["while", "for"]);
}

/** `if(a)` and `(a)then`, where the parentheses stand in for a space. */
export function touchesWord({ start, end }: Range, { text }: Tree): boolean {
  return /[a-z]/.test(text.charAt(start - 1) + text.charAt(end));
}

/** A `do` block outside any brackets, which a command or loop around it would claim. */
export function exposesDoBlock(node: Node): boolean {
  return findAll(node, ["block"], isBracketed).some(({ form }) => form === "do");
}

function isBracketed(node: Node): boolean {
  const { parent } = node;
  if (isKind(parent, ["body", "lambda"]) || node.kind === "body") return true;
  if (parent?.kind === "hash") return parent.braces;
  if (parent?.kind === "array") return true;
  return isKind(parent, ["call", "super", "yield"]) && !!parent.open && isArgument(node);
}
