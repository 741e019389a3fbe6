import type { NodeType } from "../prism/layouts.js";
import type { Child, PrismNode } from "../prism/tree.js";
import { nodesIn } from "../program.js";
import type { Region } from "./regions.js";

const UPDATE = /^((?:Local|Instance|Class|Global)Variable)(Operator|Or|And)Write$/;

/** Writes `a += b` as `a = a + b`, and `a ||= b` as `a || a = b`, unless the old code has it too. */
export function spellOutUpdates({
  before,
  after,
}: Pick<Region<unknown>, "before" | "after">): PrismNode[] {
  const isNew = ({ type }: PrismNode): boolean => !nodesIn(before).some((old) => old.type === type);
  return after.map((node) => {
    const update = UPDATE.exec(node.type);
    return update && isNew(node) ? spellOut(node, update) : node;
  });
}

function spellOut(node: PrismNode, [, variable, form = ""]: RegExpExecArray): PrismNode {
  const make = (type: string, value: string, children: readonly Child[]): PrismNode => ({
    ...node,
    type: type as NodeType,
    flags: 0,
    value,
    children,
  });
  const [name = "", operator = ""] = node.value.split(" ");
  const read = make(`${variable}Read`, name, []);
  if (form !== "Operator")
    return make(form, "", [read, make(`${variable}Write`, name, node.children)]);
  const result = make("Call", operator, [read, make("Arguments", "", node.children), null]);
  return make(`${variable}Write`, name, [result]);
}
