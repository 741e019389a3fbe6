import { type Call, type Node, type Range, type Tree } from "../index.js";
import { isBareNot, isCall, isCommand, isNot } from "./calls.js";
import { isKind, NUMBER_KINDS } from "./kinds.js";
import { isBareArray } from "./literals.js";
import { operatorPrecedence, PRECEDENCES, type Precedence } from "./operators.js";
import { isArgument } from "./position.js";
import { textOf } from "./ranges.js";
import { findAncestor, findNode } from "./search.js";

export type { Precedence };

const READS_AS_ARGUMENT = /^ +(?:[-+*/%&][^\s&*=]|\[|::|<<\S)/;
const ENDS_ERB_TAG = /^\s*-?%>/;

export function precedenceOf(node: Node): Precedence {
  if (isCommand(node)) return "command";
  switch (node.kind) {
    case "call":
      return precedenceOfCall(node);
    case "logical":
      if (node.operator.text === node.form) return "and";
      return node.form === "and" ? "&&" : "||";
    case "if":
      if (node.form === "ternary") return "?:";
      return node.form === "modifier" ? "statement" : "primary";
    case "while":
      return node.form === "modifier" ? "statement" : "primary";
    case "rescueModifier":
    case "multipleAssignment":
    case "alias":
    case "undef":
      return "statement";
    case "patternMatch":
      return "command";
    case "return":
    case "break":
    case "next":
      return node.arguments.length > 0 ? "command" : "primary";
    case "assignment":
    case "operatorAssignment":
      return "=";
    case "def":
      return node.equals ? "=" : "primary";
    case "defined":
      return node.open ? "primary" : "=";
    case "range":
      return "..";
    default:
      return "primary";
  }
}

/** `a && b = c` would swallow what follows it as an assignment does, and `!a b` as a command does. */
export function loosestAtRightEdge(node: Node): Precedence {
  let loosest = precedenceOf(node);
  for (const edge of rightEdge(node)) {
    if (edge === node) continue;
    const precedence = isBareArray(edge) ? "statement" : precedenceOf(edge);
    if (edge.kind !== "rescueModifier" && isLooser(precedence, loosest)) loosest = precedence;
  }
  return loosest;
}

/** The node, its last child if they end together, and so on. */
export function* rightEdge(node: Node): Generator<Node> {
  for (let last: Node | undefined = node; last?.end === node.end; last = last.children.at(-1)) {
    yield last;
  }
}

/** `1..` and `puts name:` take whatever follows them, even on the next line. */
export function isOpenEnded(node: Node, text: string): boolean {
  if (!".:".includes(text.charAt(node.end - 1))) return false;
  for (const last of rightEdge(node)) {
    if (last.kind === "range" && !last.right) return true;
    if (last.kind === "pair" && last.form === "shorthand") return true;
  }
  return false;
}

/** `puts a` and `x = puts a` take a following comma or operator as their own. */
export function endsInCommand(node: Node): boolean {
  for (const last of rightEdge(node)) {
    if (isCommand(last)) return true;
  }
  return false;
}

/** `*a` and `a => 1` are no expressions: they can only stand in a list. */
export function isListOnly(node: Node): boolean {
  return node.kind === "splat" || (node.kind === "hash" && !node.braces);
}

function precedenceOfCall(call: Call): Precedence {
  switch (call.form) {
    case "binary":
      return PRECEDENCES[operatorPrecedence(call.method)] ?? "==";
    case "unary":
      if (isNot(call)) return isBareNot(call) ? "not" : "primary";
      return call.method === "-@" ? "-@" : "!";
    case "setter":
    case "indexSetter":
      return "=";
    default:
      return "primary";
  }
}

/** Whether an expression, or one of this precedence, must be wrapped to stand where `place` does. */
export function needsParentheses(expression: Node | Precedence, place: Node): boolean {
  const required = precedenceRequiredAt(place);
  if (typeof expression === "string") return isLooser(expression, required);
  // `-2 ** 2` is `-(2 ** 2)`.
  const isSigned = isKind(expression, NUMBER_KINDS) && expression.text.startsWith("-");
  if (isSigned && isCall(place.parent, "**") && place.parent.receiver === place) return true;
  return isLooser(loosestAtRightEdge(expression), required) || wouldLoseBlock(expression, place);
}

/** In `a b do … end` the block is `a`'s. */
function wouldLoseBlock(expression: Node, place: Node): boolean {
  const outer = findAncestor(place, (node, child) => node.kind === "body" || isArgument(child));
  if (!isCommand(outer)) return false;
  return findNode(expression, (node) => node.kind === "block" && node.form === "do") !== null;
}

/** The node's text, in parentheses if it binds less tightly: `"primary"` makes it fit before a dot. */
export function operandText(node: Node, required: Precedence, tree: Tree): string {
  const text = textOf(node, tree);
  if (node.kind === "hash" && !node.braces) return `{ ${text} }`;
  if (isBareArray(node)) return `[${text}]`;
  return isLooser(loosestAtRightEdge(node), required) ? `(${text})` : text;
}

/** Whether a bare name in this place would take what follows for an argument, as in `a -1`. */
export function precedesArgument(range: Range, tree: Tree): boolean {
  const next = tree.text.slice(range.end, range.end + 8);
  return READS_AS_ARGUMENT.test(next) && !ENDS_ERB_TAG.test(next);
}

export function isLooser(precedence: Precedence, than: Precedence): boolean {
  return PRECEDENCES.indexOf(precedence) < PRECEDENCES.indexOf(than);
}

function precedenceRequiredAt(place: Node): Precedence {
  const { parent } = place;
  switch (parent?.kind) {
    case undefined:
      return "statement";
    case "body":
      return precedenceRequiredIn(parent.parent);
    case "call":
      return precedenceRequiredOfOperand(place, parent);
    case "logical": {
      const own = precedenceOf(parent);
      return place === parent.left ? own : tighterThan(own);
    }
    case "if":
      return parent.form === "ternary" ? ".." : "and";
    case "while":
    case "for":
    case "case":
    case "caseIn":
      return "and";
    case "rescueModifier":
      return parent.parent?.kind === "body" ? "and" : "=";
    case "range":
      return "||";
    case "constant":
    case "constantTarget":
    case "pin":
    case "def":
      return "primary";
    default:
      return "=";
  }
}

function precedenceRequiredIn(owner: Node | null): Precedence {
  const conditional = owner?.kind === "else" ? owner.parent : owner;
  if (conditional?.kind === "if" && conditional.form === "ternary") return "=";
  return owner?.kind === "def" && owner.equals ? "=" : "statement";
}

function precedenceRequiredOfOperand(operand: Node, call: Call): Precedence {
  const isReceiver = operand === call.receiver;
  if (call.form === "unary") return isNot(call) ? "not" : precedenceOfCall(call);
  if (call.form !== "binary") return isReceiver ? "primary" : "=";
  const own = precedenceOfCall(call);
  // `**` groups to the right, and `a == b == c` is an error.
  const groups = own === "**" ? !isReceiver : isReceiver && own !== "==";
  return groups ? own : tighterThan(own);
}

function tighterThan(precedence: Precedence): Precedence {
  return PRECEDENCES[PRECEDENCES.indexOf(precedence) + 1] ?? "primary";
}
