import type { Block, Def, Local, Node, Parameter } from "../index.js";
import { isLocal } from "./locals.js";
import { findAll } from "./search.js";

/** Every parameter, with those inside `(a, b)`, but not the block's locals after `;`. */
export function parametersOf(owner: Def | Block): Parameter[] {
  const flatten = (node: Node): Parameter[] =>
    node.kind === "parameter" ? [node] : node.children.flatMap(flatten);
  return owner.parameters?.elements.flatMap(flatten) ?? [];
}

/**
 * The names by which a block reads its arguments: those of `|a, b|`, or `it`, or `_1` up to the
 * highest in use. Null when a parameter is anything but a plain name.
 */
export function blockParameterNames(block: Block): string[] | null {
  if (block.implicit === "it") return ["it"];
  if (block.implicit === "numbered") {
    const numbers = implicitParameterReads(block).map(({ name }) => Number(name.text.slice(1)));
    return Array.from({ length: Math.max(0, ...numbers) }, (_, index) => `_${index + 1}`);
  }
  const { elements = [], trailingComma } = block.parameters ?? {};
  const names = elements.flatMap((element) =>
    element.kind === "parameter" && element.form === "required" ? (element.name?.text ?? []) : [],
  );
  return names.length === elements.length && !trailingComma ? names : null;
}

/** Whether the node reads the block's one parameter: the `a` in `{ |a| a }`, `_1` or `it`. */
export function isSoleParameter(node: Node | null | undefined, block: Block): boolean {
  if (node?.kind !== "local") return false;
  const names = blockParameterNames(block);
  return names?.length === 1 && isLocal(node, names[0]);
}

/** Each `it`, `_1` and so on that belongs to the block. */
export function implicitParameterReads(block: Block): Local[] {
  return findAll(block, ["local"]).filter(({ variable }) => variable.declaration === block);
}
