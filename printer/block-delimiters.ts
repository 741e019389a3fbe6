import type { Block, Node } from "../src/syntax/index.js";
import { isCommand, isStatement } from "./shapes.js";
import { isBreakableTernary } from "./ternaries.js";

/** `either` is braces on one line and `do … end` on several. */
export type Delimiters = "braces" | "do" | "either";

export function delimitersOf(block: Block): Delimiters {
  const owner = block.parent ?? block;
  if (owner.kind === "super" && (owner.open || owner.arguments.length > 0)) {
    return block.form === "braces" && isInCommand(owner) ? "braces" : "do";
  }
  if (isCommand(owner) || isInCommand(owner)) return block.form;
  const hasClauses = block.rescues.length > 0 || block.else !== null || block.ensure !== null;
  return !hasClauses && isInCondition(owner) ? "braces" : "either";
}

/** In `a b { }` the block goes to `b`, and in `a b do end` to `a`. */
function isInCommand(node: Node): boolean {
  for (let child = node; child.parent && !isOnOwnLine(child); child = child.parent) {
    const { parent } = child;
    if (parent.kind !== "call" && parent.kind !== "super") continue;
    if (isCommand(parent)) return true;
    if (parent.open?.text === "(" && child.start >= parent.open.end) return false;
  }
  return false;
}

/** A ternary becomes an `if` before a block in one of its branches can break. */
function isOnOwnLine(node: Node): boolean {
  if (isStatement(node)) return true;
  if (node.kind !== "body") return false;
  const owner = node.parent?.kind === "else" ? node.parent.parent : node.parent;
  return owner?.kind === "if" && isBreakableTernary(owner);
}

function isInCondition(node: Node): boolean {
  return isInHeader(node, (parent, child) =>
    parent.kind === "if"
      ? parent.condition === child && parent.form !== "elsif"
      : isLoopHeader(parent, child),
  );
}

/** In `while a do`, the `do` is the loop's. */
export function isInLoopHeader(node: Node): boolean {
  return isInHeader(node, isLoopHeader);
}

function isLoopHeader(parent: Node, child: Node): boolean {
  if (parent.kind === "for") return parent.collection === child;
  return parent.kind === "while" && parent.condition === child;
}

function isInHeader(node: Node, isHeader: (parent: Node, child: Node) => boolean): boolean {
  for (let child = node; child.parent && !isOnOwnLine(child); child = child.parent) {
    if (isHeader(child.parent, child)) return true;
  }
  return false;
}
