import type { Node, Range, Variable } from "./nodes/index.js";
import type { Tree } from "./tree.js";
import { walk } from "./walk.js";

/** A chain can be thousands of nodes deep, and its indentation would grow as the square of that. */
const MAX_INDENT = 40;

/** These are shown in another way, or lead out of the node. */
const HIDDEN_FIELDS = new Set(["kind", "start", "end", "parent", "children", "variable"]);

/** A line for each node, indented under its parent, and then a line for each comment. */
export function describeTree(tree: Tree): string {
  const lines: string[] = [];
  const fields = new Map<Node, string>();
  let depth = 0;
  const enter = (node: Node): void => {
    const words: string[] = [node.kind];
    for (const [field, value] of fieldsOf(node)) {
      if (isNode(value)) fields.set(value, field);
      else words.push(`${field}=${describeValue(value, tree)}`);
    }
    const label = fields.has(node) ? `${fields.get(node)}: ` : "";
    lines.push(`${indentation(depth++)}${label}${words.join(" ")} (${describeRange(node, tree)})`);
  };
  walk(tree.program, enter, () => depth--);
  for (const [index, comment] of tree.comments.entries()) {
    const text = describeValue(comment, tree);
    lines.push(`comments[${index}]: ${text} (${describeRange(comment, tree)})`);
  }
  return `${lines.join("\n")}\n`;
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
