import type { Block, Node } from "../src/syntax/index.js";
import { isOperand, isStatement, ownerOf } from "./positions.js";
import { hasHandlers } from "./rescues.js";
import { contains, isCommand, isListOnly } from "./shapes.js";
import { isBreakableTernary } from "./ternary-forms.js";

/** `either` is braces on one line and `do … end` on several. */
export type Delimiters = "braces" | "do" | "either";

export function delimitersOf(block: Block): Delimiters {
  const owner = block.parent ?? block;
  if (owner.kind === "lambda")
    return !hasHandlers(block) && takerOfDo(owner) === "loop" ? "braces" : "either";
  if (isCommand(owner) || isPartOfCommand(owner)) return block.form;
  const taker = takerOfDo(owner);
  if (taker === "command") return block.form;
  if (hasHandlers(block)) return "do";
  if (!taker && owner.kind === "super" && owner.open) return "do";
  return taker || isInCondition(owner) ? "braces" : "either";
}

/** `a while b c do … end` cannot become a block loop, which would take the `do` for its own. */
export function hasBareDo(condition: Node): boolean {
  return contains(condition, (node) => {
    if (node.kind !== "block" || node.form !== "do" || !node.parent) return false;
    return takerOfDo(node.parent) === "loop" && delimitersOf(node) !== "braces";
  });
}

/**
 * Who would get a `do` written after the node, if not the node itself. In `a b { }` the block goes
 * to `b`, but in `a b do end` to `a`; in `while a do`, the `do` is the loop's.
 */
function takerOfDo(node: Node): "command" | "loop" | null {
  let taker: "command" | null = null;
  let commandsCount = true;
  for (let child = node; child.parent && !isShielded(child, child.parent); child = child.parent) {
    const { parent } = child;
    if (parent.kind === "while" && parent.condition === child) return "loop";
    if (parent.kind === "for" && parent.collection === child) return "loop";
    if (parent.kind === "begin" || parent.kind === "rescueModifier") commandsCount = false;
    if (commandsCount && isCommandArgument(child, parent)) taker = "command";
  }
  return taker;
}

function isCommandArgument(child: Node, parent: Node): boolean {
  if (parent.kind === "super") return isCommand(parent);
  return parent.kind === "call" && parent.receiver !== child && isCommand(parent);
}

/** Brackets start afresh, also those that `return` and `yield` gain before a block can break. */
function isShielded(child: Node, parent: Node): boolean {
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

/** The receiver of a command counts too: `expect { a }.to b` and `expect do a end.to b` stay. */
function isPartOfCommand(node: Node): boolean {
  return isWithin(node, (parent, child) => {
    if (parent.kind !== "call" && parent.kind !== "super") return undefined;
    if (parent.open?.text === "(" && child.start >= parent.open.end) return false;
    return (parent.kind === "call" && isCommand(parent)) || undefined;
  });
}

function isInCondition(node: Node): boolean {
  return isWithin(node, (parent, child) => {
    const isTest = parent.kind === "while" || (parent.kind === "if" && parent.form !== "elsif");
    return (isTest && parent.condition === child) || undefined;
  });
}

/** Asks about each ancestor within the statement, until one has an answer. */
function isWithin(node: Node, ask: (parent: Node, child: Node) => boolean | undefined): boolean {
  for (let child = node; child.parent && !startsLine(child); child = child.parent) {
    const answer = ask(child.parent, child);
    if (answer !== undefined) return answer;
  }
  return false;
}

/** A ternary becomes an `if` before a block in one of its branches can break. */
function startsLine(node: Node): boolean {
  return isStatement(node) || (node.kind === "body" && isBreakableTernary(ownerOf(node)));
}
