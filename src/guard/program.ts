import { buildTree, type PrismNode } from "./prism/tree.js";
import type { Reading } from "./reading.js";

const HUGE_TEXT = 1_000_000;

const programs = new WeakMap<Reading, PrismNode>();
const lists = new WeakMap<PrismNode, readonly PrismNode[]>();

/** Prism's tree as it is, but with ranges in UTF-16 code units, as edits and our tree have them. */
export function programOf(reading: Reading): PrismNode {
  let program = programs.get(reading);
  if (program) return program;
  const { parsed, text } = reading;
  program = buildTree(parsed, (node) => node) ?? undefined;
  if (!program) throw new Error("Prism gave no tree.");
  if (parsed.source.length !== text.length) {
    const offsets = textOffsets(parsed.source);
    for (const node of listOf(program)) {
      node.start = offsets[node.start] ?? text.length;
      node.end = offsets[node.end] ?? text.length;
      node.reach = offsets[node.reach] ?? text.length;
    }
  }
  programs.set(reading, program);
  return program;
}

/** Lets go of a huge text's tree, to make room. It is built again if it is asked for. */
export function releaseProgram(reading: Reading): void {
  if (reading.text.length > HUGE_TEXT) programs.delete(reading);
}

/** Every node of `programOf`. Each trial of a fix asks several times, so they are listed once. */
export function nodesOf(reading: Reading): readonly PrismNode[] {
  return listOf(programOf(reading));
}

function listOf(program: PrismNode): readonly PrismNode[] {
  const nodes = lists.get(program) ?? nodesIn([program]);
  lists.set(program, nodes);
  return nodes;
}

/** The roots and all below them. A parent comes before its children. */
export function nodesIn(roots: readonly PrismNode[]): PrismNode[] {
  const nodes = [...roots];
  for (const node of nodes) for (const child of node.children) if (child) nodes.push(child);
  return nodes;
}

/** The name of a variable or attribute, without the depth or operator that Prism keeps with it. */
export function nameOf({ value }: PrismNode): string {
  return value.split(" ", 1).join();
}

/** For each offset in UTF-8, the one in UTF-16. */
function textOffsets(source: Uint8Array): Uint32Array {
  const offsets = new Uint32Array(source.length + 1);
  let offset = 0;
  source.forEach((byte, index) => {
    const continuesCharacter = (byte & 0xc0) === 0x80;
    if (!continuesCharacter) offset += byte >= 0xf0 ? 2 : 1;
    offsets[index + 1] = offset;
  });
  return offsets;
}
