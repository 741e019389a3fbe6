import type { Block, Node } from "../src/syntax/index.js";
import { findNode, hasClauses, isCommand, isListOnly } from "../src/syntax/query/index.js";
import { ancestorTest } from "./ancestry.js";
import { constructOf, isOperand, isStatement } from "./positions.js";
import { isBreakableTernary } from "./ternary-forms.js";

/** `either` is braces on one line and `do … end` on several. */
export type Delimiters = "braces" | "do" | "either";

export function delimitersOf(block: Block): Delimiters {
  const owner = block.parent ?? block;
  const isLambda = owner.kind === "lambda";
  if (!isLambda && (isCommand(owner) || isPartOfCommand(owner) || isInCommandArguments(owner))) {
    return block.form;
  }
  if (hasClauses(block)) return "do";
  if (isInLoopHeader(owner)) return "braces";
  if (owner.kind === "super" && owner.open) return "do";
  return !isLambda && isInCondition(owner) ? "braces" : "either";
}

/** `a while b c do … end` cannot become a block loop, which would take the `do` for its own. */
export function hasBareDo(condition: Node): boolean {
  return !!findNode(condition, (node) => {
    if (node.kind !== "block" || !node.parent) return false;
    return isInLoopHeader(node.parent) && delimitersOf(node) !== "braces";
  });
}

/** In `a b { }` the block goes to `b`, but in `a b do end` to `a`. */
const isInCommandArguments = ancestorTest((child, parent) => {
  if (
    isInsideBrackets(child, parent) ||
    parent.kind === "begin" ||
    parent.kind === "rescueModifier"
  ) {
    return false;
  }
  const isReceiver = parent.kind === "call" && parent.receiver === child;
  return (!isReceiver && isCommand(parent)) || undefined;
});

/** In `while a do`, the `do` is the loop's. */
const isInLoopHeader = ancestorTest((child, parent) => {
  if (isInsideBrackets(child, parent)) return false;
  if (parent.kind === "for") return parent.collection === child || undefined;
  return (parent.kind === "while" && parent.condition === child) || undefined;
});

/** `expect { a }.to b` and `expect do a end.to b` mean the same, but each stays as it is. */
const isPartOfCommand = ancestorTest((child, parent) => {
  if (startsLine(child)) return false;
  if (parent.kind !== "call" && parent.kind !== "super") return undefined;
  if (parent.open?.text === "(" && child.start >= parent.open.end) return false;
  return (parent.kind === "call" && isCommand(parent)) || undefined;
});

const isInCondition = ancestorTest((child, parent) => {
  if (startsLine(child)) return false;
  const isTest = parent.kind === "while" || (parent.kind === "if" && parent.form !== "elsif");
  return (isTest && parent.condition === child) || undefined;
});

/** Brackets start afresh, also those that `return` and `yield` gain before a block can break. */
function isInsideBrackets(child: Node, parent: Node): boolean {
  switch (parent.kind) {
    case "block":
    case "interpolation":
    case "parentheses":
    case "yield":
      return true;
    case "break":
    case "next":
    case "return":
      return parent.arguments.length > 1 || !isListOnly(child);
    case "def":
      return parent.equals === null;
    case "if":
      return isBreakableTernary(parent) && isOperand(parent);
    case "hash":
      return parent.braces;
    case "array":
    case "call":
    case "super":
      return (
        parent.open !== null &&
        parent.open.end <= child.start &&
        child.end < (parent.close?.end ?? 0)
      );
    default:
      return false;
  }
}

/** A ternary becomes an `if` before a block in one of its branches can break. */
function startsLine(node: Node): boolean {
  return isStatement(node) || (node.kind === "body" && isBreakableTernary(constructOf(node)));
}
