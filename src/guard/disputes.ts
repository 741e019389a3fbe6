import { walk, type Kind, type Node, type Range, type Tree } from "../syntax/index.js";
import { LAYOUTS, type NodeType } from "./prism/layouts.js";
import type { PrismNode } from "./prism/tree.js";
import { programOf } from "./program.js";
import type { Reading } from "./reading.js";

/** Prism's types for each of our kinds. Between them they cover every way to misread a statement. */
const COUNTERPARTS: Partial<Record<Kind, RegExp>> = {
  call: /^(Call|CallTarget|IndexTarget)$/,
  local: /^(It)?LocalVariableRead$/,
  constant: /^Constant(Read|Path)$/,
  instanceVariable: /^InstanceVariableRead$/,
  assignment: /^(\w+Variable|Constant|ConstantPath)Write$/,
  operatorAssignment: /(Operator|And|Or)Write$/,
  multipleAssignment: /^MultiWrite$/,
  logical: /^(And|Or)$/,
  range: /^(Range|FlipFlop)$/,
  defined: /^Defined$/,
  rescueModifier: /^RescueModifier$/,
  if: /^(If|Unless)$/,
  while: /^(While|Until)$/,
  for: /^For$/,
  case: /^Case$/,
  caseIn: /^CaseMatch$/,
  patternMatch: /^Match(Predicate|Required)$/,
  def: /^Def$/,
  class: /^Class$/,
  module: /^Module$/,
  lambda: /^Lambda$/,
  super: /^(Forwarding)?Super$/,
  yield: /^Yield$/,
  return: /^Return$/,
  break: /^Break$/,
  next: /^Next$/,
  array: /^Array$/,
  hash: /^(Keyword)?Hash$/,
  pair: /^Assoc$/,
  splat: /^Splat$/,
  blockPass: /^BlockArgument$/,
  regexp: /^(Interpolated)?(RegularExpression|MatchLastLine)$/,
  shell: /^(Interpolated)?XString$/,
  interpolation: /^Embedded(Statements|Variable)$/,
};

const KINDS = new Map(Object.keys(COUNTERPARTS).map((kind, index) => [kind, index]));
const TYPES = new Map(
  Object.keys(LAYOUTS).flatMap((type) => {
    const index = Object.values(COUNTERPARTS).findIndex((types) => types.test(type));
    return index < 0 ? [] : [[type as NodeType, index] as const];
  }),
);

/** A kind and two offsets fit in one number, as a text has at most 2 ** 23 characters. */
const OFFSETS = 2 ** 23 + 1;

/** The constructs that only one of our tree and Prism's has, and the statements that ours lacks. */
export function findDisputes(tree: Tree, reading: Reading): Range[] {
  const disputes: Range[] = [];
  const unmatched = outlinePrism(programOf(reading), tree.text);
  const matched: number[] = [];
  walk(tree.program, (node) => {
    if (node.kind === "verbatim") disputes.push(node);
    const kind = KINDS.get(isShellHeredoc(node) ? "shell" : node.kind);
    if (kind === undefined || !hasCounterpart(node)) return;
    const key = keyOf(kind, node, tree.text);
    if (unmatched.has(key)) matched.push(key);
    else disputes.push(node);
  });
  for (const key of matched) unmatched.delete(key);
  return [...disputes, ...unmatched.values()];
}

/** The two parsers end an `elsif` at different places. */
function keyOf(kind: number, { start, end }: Range, text: string): number {
  const isElsif = kind === KINDS.get("if") && text.startsWith("elsif", start);
  return (kind * OFFSETS + start) * OFFSETS + (isElsif ? start : end);
}

function isShellHeredoc(node: Node): boolean {
  return node.kind === "heredoc" && node.quote === "`";
}

/** Prism has no node of its own for the place of `a.b += 1`, and a wider one for the `a` of `a:`. */
function hasCounterpart(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === "pair") return parent.form !== "shorthand";
  return parent?.kind !== "operatorAssignment" || parent.target !== node;
}

function outlinePrism(program: PrismNode, text: string): Map<number, Range> {
  const outline = new Map<number, Range>();
  const pending = [program];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const kind = TYPES.get(node.type);
    if (kind !== undefined) outline.set(keyOf(kind, node, text), node);
    for (const part of partsOf(node)) if (part) pending.push(part);
  }
  return outline;
}

/** The children, looking through the nodes that our tree has no counterpart for. */
function partsOf({ type, children }: PrismNode): PrismNode["children"] {
  if (type === "Implicit") return [];
  if (type === "MultiTarget") {
    // Among parameters, `*rest` is no splat.
    return children.filter((child) => child?.children[0]?.type !== "RequiredParameter");
  }
  const [first, ...others] = children;
  const isGuard = type === "In" && (first?.type === "If" || first?.type === "Unless");
  const isPlace = first?.type === "ConstantPath" && /^ConstantPath\w*Write$/.test(type);
  return isGuard || isPlace ? [...first.children, ...others] : children;
}
