import type { Call, Clauses, Node } from "../src/syntax/index.js";

/** `puts a`, `super a` and `yield a`: arguments without parentheses. */
export function isCommand(node: Node): boolean {
  if (node.kind !== "super" && node.kind !== "yield") {
    if (node.kind !== "call" || node.form !== "method") return false;
  }
  return node.open === null && node.arguments.length > 0;
}

/** A method call that is no command: `a`, `a.b`, `a.b(c)`, with or without a block. */
export function isPlainCall(node: Node | null): node is Call & { form: "method" } {
  if (node?.kind !== "call" || node.form !== "method") return false;
  return node.open !== null || node.arguments.length === 0;
}

/** A plain call with a dot. */
export function isLink(node: Node | null): node is Call & { form: "method"; receiver: Node } {
  return isPlainCall(node) && node.receiver !== null;
}

/** `name` alone, where no local has that name. */
export function isBareName(node: Node): node is Call & { receiver: null; open: null } {
  return isPlainCall(node) && !node.receiver && !node.open && !node.block;
}

export function isAssignment(node: Node): boolean {
  switch (node.kind) {
    case "assignment":
    case "operatorAssignment":
    case "multipleAssignment":
      return true;
    case "call":
      return node.equals !== null;
    default:
      return false;
  }
}

export function isNot(node: Node | null): node is Call & { form: "unary" } {
  return node?.kind === "call" && node.form === "unary" && node.name.text === "not";
}

/** `not a`, which binds loosely; `not(a)` is a primary. */
export function isBareNot(node: Node): boolean {
  return isNot(node) && node.receiver?.start !== node.name.end;
}

export function isJump(node: Node | null): boolean {
  return node?.kind === "return" || node?.kind === "break" || node?.kind === "next";
}

export function isBinary(node: Node): boolean {
  return node.kind === "logical" || (node.kind === "call" && node.form === "binary");
}

/** The node, its last child if they end together, and so on. */
function* rightEdge(node: Node): Generator<Node> {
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

/** Whether the node or any below it passes the test. */
export function contains(root: Node, test: (node: Node) => boolean): boolean {
  const stack = [root];
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (test(node)) return true;
    for (const child of node.children) stack.push(child);
  }
  return false;
}

export function hasHandlers(node: Clauses): boolean {
  return node.rescues.length > 0 || node.else !== null || node.ensure !== null;
}

export function soleStatement({ statements }: { statements: Node[] }): Node | undefined {
  return statements.length === 1 ? statements[0] : undefined;
}
