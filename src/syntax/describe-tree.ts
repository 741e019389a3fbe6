import type { Node, Range, Variable } from "./nodes/index.js";
import type { Tree } from "./tree.js";
import { walk } from "./walk.js";

/** A chain can be thousands of nodes deep, and its indentation would grow as the square of that. */
const MAX_INDENT = 40;

/** These are shown in another way, or lead out of the node. */
const HIDDEN_FIELDS = new Set(["kind", "start", "end", "parent", "children", "variable"]);

/** A line for each node, indented under its parent, and then a line for each comment. */
export function describeTree(tree: Tree): string {
  const comments = tree.comments.map(
    (comment, index) =>
      `comments[${index}]: ${describeValue(comment, tree)} (${describeRange(comment, tree)})`,
  );
  return `${[...describeNodes(tree.program, tree).values(), ...comments].join("\n")}\n`;
}

/** The part of a tree around one place in the text. */
export interface TreeExcerpt {
  /** The kinds of the nodes above the statement, from `program` down. */
  ancestors: string[];
  /** Those of `describeTree` for the statement. */
  lines: string[];
  /** The index of the line of the smallest node there. */
  current: number;
}

export function describeTreeAt(tree: Tree, offset: number): TreeExcerpt {
  const path: Node[] = [];
  for (let node: Node | undefined = tree.program; node;) {
    path.push(node);
    node = node.children.findLast(({ start, end }) => start <= offset && offset <= end);
  }
  const depth = Math.max(
    path.findLastIndex(({ parent }) => parent?.kind === "body"),
    0,
  );
  const lines = describeNodes(path[depth] ?? tree.program, tree);
  return {
    ancestors: path.slice(0, depth).map(({ kind }) => kind),
    lines: [...lines.values()],
    current: [...lines.keys()].findIndex((node) => node === path.at(-1)),
  };
}

function describeNodes(root: Node, tree: Tree): Map<Node, string> {
  const lines = new Map<Node, string>();
  const fields = new Map<Node, string>();
  let depth = 0;
  const enter = (node: Node): void => {
    const words: string[] = [node.kind];
    for (const [field, value] of fieldsOf(node)) {
      if (isNode(value)) fields.set(value, field);
      else words.push(`${field}=${describeValue(value, tree)}`);
    }
    const label = fields.has(node) ? `${fields.get(node)}: ` : "";
    lines.set(
      node,
      `${indentation(depth++)}${label}${words.join(" ")} (${describeRange(node, tree)})`,
    );
  };
  walk(root, enter, () => depth--);
  return lines;
}

/** `form` comes first, as it tells what the other fields mean. A list gives one entry an element. */
function fieldsOf(node: Node): [field: string, value: unknown][] {
  return Object.entries({ form: null, ...node })
    .filter(([field, value]) => !HIDDEN_FIELDS.has(field) && (value ?? false) !== false)
    .flatMap(([field, value]): [string, unknown][] =>
      Array.isArray(value)
        ? value.map((element, index) => [`${field}[${index}]`, element])
        : [[field, value]],
    );
}

function describeValue(value: unknown, tree: Tree): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (isVariable(value)) return JSON.stringify(value.name);
  if (!isRange(value)) return String(value);
  return "text" in value ? JSON.stringify(value.text) : describeRange(value, tree);
}

function describeRange({ start, end }: Range, { lines }: Tree): string {
  const [from, to] = [lines.positionOf(start), lines.positionOf(end)];
  return `${from.line}:${from.column + 1}-${to.line}:${to.column + 1}`;
}

function indentation(depth: number): string {
  return depth > MAX_INDENT ? `${"  ".repeat(MAX_INDENT)}[${depth}] ` : "  ".repeat(depth);
}

function isRange(value: unknown): value is Range {
  return typeof value === "object" && value !== null && "start" in value;
}

function isVariable(value: unknown): value is Variable {
  return typeof value === "object" && value !== null && "declaration" in value;
}

function isNode(value: unknown): value is Node {
  return isRange(value) && "children" in value;
}
