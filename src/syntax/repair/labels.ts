import { pathTo, type Concrete, type ConcreteTree } from "../concrete/node.js";
import type { Range } from "../nodes/index.js";
import type { StandIn } from "./stand-in.js";

/** As an argument or element, `ok?:saved` is a key and its value. The grammar sees `ok? :saved`. */
export function repairTightLabel(mark: Range, standIn: StandIn, tree: ConcreteTree): void {
  const { text } = standIn;
  let start = mark.start;
  while (/\w/.test(text.charAt(start - 1))) start--;
  const before = leafBefore(start, text, tree);
  if (!before) return;
  const source = text.slice(before.start, before.end);
  const isCommandName =
    (["identifier", "constant", "super"].includes(before.type) || source === "yield") &&
    /^(?:[ \t]|\\\n)+$/.test(text.slice(before.end, start));
  if (isCommandName || /^[,([]$/.test(source)) standIn.substitute(mark.start, "z");
}

function leafBefore(offset: number, text: string, tree: ConcreteTree): Concrete | undefined {
  for (let end = offset; ;) {
    while (/[\s\\]/.test(text.charAt(end - 1))) end--;
    const [leaf] = pathTo(tree, end - 1);
    if (leaf?.type !== "comment") return leaf;
    end = leaf.start;
  }
}

/** Straight after a key, `rescue` starts a clause and is no modifier. */
export function repairLabelBeforeRescue(colon: Range, standIn: StandIn): void {
  standIn.substitute(colon.end, ";");
}
