import {
  defineRule,
  findAncestor,
  isInterpolated,
  isKind,
  isSourceKeyword,
  isString,
  onCalls,
  type Context,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

export default defineRule({
  name: "Performance/FixedSize",
  tier: "gate",
  why: "The size of a literal never changes, so work it out once, in a constant.",
  bad: 'line.slice(0, "ERROR: ".size)',
  good: 'PREFIX_SIZE = "ERROR: ".size',
  differs: "A heredoc is not reported, even if it has only one line.",
  calls: onCalls(["count", "length", "size"], (call, { report, text }) => {
    const {
      receiver,
      arguments: [argument],
    } = call;
    if (!receiver || !hasFixedSize(receiver, text) || (argument && !isString(argument))) return;
    if (call.block || findAncestor(call, isExempt)) return;
    report(call, "The size of this literal never changes.");
  }),
});

function hasFixedSize(node: Node, text: Context["text"]): boolean {
  switch (node.kind) {
    case "array":
    case "hash":
      return !node.children.some((element) => isKind(element, ["splat", "doubleSplat"]));
    case "string":
    case "symbol":
      return !isInterpolated(node) && !text(node).includes("\n");
    default:
      return isSourceKeyword(node, "__FILE__");
  }
}

/** The cop leaves alone all of a constant's value, and all of a call that has a block. */
function isExempt(node: Node): boolean {
  if (node.kind === "assignment") return node.target.kind === "constantTarget";
  return "block" in node && node.block !== null;
}
