import {
  areParenthesesNeeded,
  chainedCall,
  defineRule,
  findNode,
  hasClauses,
  isAssignment,
  isCall,
  isCommand,
  isCondition,
  isInterpolated,
  isKind,
  isLiteral,
  isSafeNavigation,
  isSingleLine,
  OPERATOR_METHODS,
  ownerOf,
  soleArgument,
  VARIABLE_KINDS,
  withParentheses,
  type Matched,
} from "../../src/lint/index.js";
import type {
  ArgumentList,
  Call,
  Logical,
  Node,
  Parentheses,
  Tree,
} from "../../src/syntax/index.js";
import { removeParentheses } from "./shared/delimiter-removal.js";

export default defineRule({
  name: "Style/RedundantParentheses",
  tier: "gate",
  fix: "safe",
  why: "Parentheses that group nothing make the reader look for a reason.",
  bad: "total = (price) * (order.count)",
  good: "total = price * order.count",
  fixSafety:
    "Parentheses are reported only where Ruby reads the same code without them, so the fix assumes nothing.",
  nodes: {
    parentheses(node, { report, tree }) {
      const [inner, second] = node.body.statements;
      if (!inner || isTolerated(node, tree)) return;
      const place = placeOf(node);
      if (second && place === "operand") return;
      const subject = describe(node, inner, place);
      if (!subject || areParenthesesNeeded(node, inner, tree)) return;
      const fix = removeParentheses(node, tree);
      if (!fix) return;
      const outer = ownerOf(node);
      const isDoubled = inner.kind === "range" && outer?.kind === "parentheses";
      report(isDoubled ? outer : node, `Remove the parentheses around ${subject}.`, fix);
    },
  },
});

/**
 * Where the parentheses stand. `file`, `block` and `def`: as its whole body. `sequence`: among
 * several statements, or within other parentheses or `#{}`. `operand`: anywhere else.
 */
type Place = "file" | "block" | "def" | "sequence" | "operand";

function placeOf({ parent }: Node): Place {
  const owner = parent?.parent;
  if (parent?.kind !== "body" || !owner) return "operand";
  const isGuarded = "rescues" in owner && hasClauses(owner);
  if (owner.kind === "begin" && !isGuarded) return "operand";
  if (parent.statements.length > 1 || isKind(owner, ["parentheses", "interpolation"]))
    return "sequence";
  if (owner.kind === "program") return "file";
  if (isGuarded || (owner.kind === "def" && owner.equals)) return "operand";
  return isKind(owner, ["block", "def"]) ? owner.kind : "operand";
}

/** Places where parentheses are a matter of taste. */
function isTolerated(node: Parentheses, tree: Tree): boolean {
  const outer = outerOf(node);
  if (!outer) return false;
  if (isRescuing(outer, node)) return true;
  if (outer.kind !== "splat" && isRescuing(outerOf(outer), outer)) return true;
  switch (outer.kind) {
    case "range":
      return true;
    case "if":
      return outer.form === "ternary";
    case "while":
      return outer.postTest;
    case "return":
    case "break":
    case "next":
      return !isSingleLine(outer, tree);
    case "call":
      if (outer.method === "=~" && outer.receiver?.kind === "regexp")
        return !isInterpolated(outer.receiver);
      return (
        !OPERATOR_METHODS.has(outer.method) &&
        !isSafeNavigation(outer) &&
        looksLikeArguments(node, outer)
      );
    case "super":
    case "yield":
      return looksLikeArguments(node, outer);
    default:
      return false;
  }
}

/** The parent, past a body of one statement and an `else`. */
function outerOf({ parent }: Node): Node | null {
  const outer = parent?.kind === "body" && parent.statements.length === 1 ? parent.parent : parent;
  return outer?.kind === "else" ? outer.parent : outer;
}

function isRescuing(outer: Node | null, child: Node): boolean {
  return outer?.kind === "rescue" || (outer?.kind === "rescueModifier" && outer.fallback === child);
}

/** `puts (a)`. */
function looksLikeArguments(node: Node, call: ArgumentList): boolean {
  return !call.open && soleArgument(call) === node;
}

/** What the parentheses hold, if it is something that reads as well without them. */
function describe(node: Parentheses, inner: Node, place: Place): string | null {
  if (place === "block") return "the body of a block";
  if (ownerOf(node)?.kind === "interpolation")
    return inner.kind === "range" ? null : "an interpolated expression";
  if (isKind(inner, VARIABLE_KINDS)) return "a variable";
  if (inner.kind === "constant") return "a constant";
  if (isClosedKeyword(inner)) return "a keyword";
  if (isPlainLiteral(node, inner)) return "a literal";
  if (isAssignment(inner) && (place === "file" || place === "sequence")) return "an assignment";
  if (inner.kind === "lambda") return "a lambda";
  if (isInArgumentList(node) && isPlainArgument(inner)) return "an argument";
  switch (inner.kind) {
    case "patternMatch":
      return isKind(node.parent, ["logical", "call"]) ? null : "a pattern match";
    case "rescueModifier":
      return place === "file" ? null : "a `rescue` modifier";
    case "logical":
      return isPlainLogic(node, inner, place) ? "a logical expression" : null;
    case "call":
      return isPlainCall(node, inner, place) ? "a call" : null;
    default:
      return null;
  }
}

function isClosedKeyword(node: Node): boolean {
  switch (node.kind) {
    case "return":
    case "break":
    case "next":
      return (
        node.arguments.every(({ kind }) => kind === "parentheses") && node.arguments.length < 2
      );
    case "super":
      return !node.block && !isCommand(node);
    case "yield":
      return !isCommand(node);
    case "defined":
      return node.open !== null || node.value.kind === "parentheses";
    default:
      return isKind(node, ["self", "redo", "retry"]);
  }
}

function isPlainLiteral(node: Parentheses, inner: Node): boolean {
  // As a condition, a regexp matches against `$_` and a range is a flip-flop.
  if (inner.kind === "regexp") return !isCondition(node) && chainedCall(node)?.method !== "!";
  if (inner.kind !== "range") return isLiteral(inner);
  return !inner.flipFlop && withParentheses(node) !== node;
}

function isInArgumentList(node: Node): boolean {
  const { parent } = node;
  if (!isKind(parent, ["call", "super"]) || parent.open?.text !== "(") return false;
  return node.start > parent.open.start;
}

function isPlainArgument(node: Node): boolean {
  if (isKind(node, ["if", "while", "rescueModifier"])) return false;
  if (node.kind !== "call" || node.block || node.arguments.length === 0) return true;
  return node.receiver !== null && node.operator === null;
}

function isPlainLogic(node: Parentheses, inner: Logical, place: Place): boolean {
  const { parent } = node;
  if (inner.operator.text === inner.form) return place === "file";
  if (parent?.kind === "logical") return parent.form === "and" && inner.form === "and";
  if (parent?.kind === "call") return isSafeNavigation(parent) && parent.receiver !== node;
  return !isKind(parent, ["splat", "doubleSplat"]);
}

function isPlainCall(node: Parentheses, inner: Call, place: Place): boolean {
  if (inner.block?.form === "do") return false;
  let call: Node = inner;
  if (isUnary(call) && chainedCall(node)) return false;
  while (isUnary(call) && call.receiver) call = call.receiver;
  if (call.kind === "defined") return call.open !== null || standsAlone(node, place);
  if (!isKind(call, ["call", "super", "yield"])) return false;
  if (call !== inner && call.kind !== "yield" && call.block) return false;
  if (call.kind === "call" && call.name.text === "not" && call.form === "unary") return false;
  if (call.arguments.length === 0 || call.open?.text === "(" || standsAlone(node, place))
    return true;
  return (
    isCall(call, "[]", { receiver: true, safeNavigation: false }) &&
    !!findNode(call.receiver, isIndexable)
  );
}

function isUnary(node: Node): node is Matched<Call> {
  return node.kind === "call" && node.form === "unary" && node.name.text !== "not";
}

function isIndexable(node: Node): boolean {
  if (node.kind === "call") return node.arguments.length === 0 && !isSafeNavigation(node);
  return isKind(node, [...VARIABLE_KINDS, "constant", "array", "hash", "string", "text"]);
}

/** Whether the parentheses are the only thing in their parent, as in `[(a + b)]`. */
function standsAlone(node: Parentheses, place: Place): boolean {
  if (place === "file") return true;
  const { parent } = node;
  const holder = parent?.kind === "body" ? parent.parent : parent;
  if (parent?.children.length !== 1 || !holder) return false;
  if (holder.kind === "begin") return !hasClauses(holder);
  return isKind(holder, [
    "parentheses",
    "array",
    "return",
    "break",
    "next",
    "yield",
    "super",
    "blockPass",
    "defined",
  ]);
}
