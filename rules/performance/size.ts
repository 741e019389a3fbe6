import { defineRule, isCall, isKind, replace } from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";
import { fillsBlock } from "./shared/iteration.js";

const COLLECTIONS = ["Array", "Hash"];

export default defineRule({
  name: "Performance/Size",
  tier: "gate",
  fix: "safe",
  rewrites: ["count", "size"],
  why: "An array or hash knows its `size`, while `count` may walk through it.",
  bad: "pages.to_a.count",
  good: "pages.to_a.size",
  fixSafety: "The fix assumes that `to_a` gives an array and `to_h` a hash.",
  calls: {
    count(call, { report }) {
      if (call.arguments.length > 0 || call.block || !isCollection(call.receiver)) return;
      if (fillsBlock(call)) return;
      report(call.name, "Use `size`.", replace(call.name, "size"));
    },
  },
});

function isCollection(node: Node | null): boolean {
  if (isCall(node, "[]", { receiver: COLLECTIONS, arguments: 1 })) {
    return node.receiver.kind === "constant" && !node.receiver.operator;
  }
  return (
    isKind(node, ["array", "hash"]) ||
    isCall(node, ["to_a", "to_h"], { arguments: 0, block: false }) ||
    isCall(node, COLLECTIONS, { receiver: false, arguments: 1 })
  );
}
