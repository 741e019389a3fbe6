import { defineRule, findPair, isCall, isKind, withoutBlock } from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

export default defineRule({
  name: "Lint/SharedMutableDefault",
  tier: "gate",
  why: "Every missing key gets the same default object, so a change made through one key shows up under all of them.",
  bad: "tags = Hash.new([])",
  good: "tags = Hash.new { |hash, key| hash[key] = [] }",
  calls: {
    new(call, { report }) {
      if (!isCall(call, null, { receiver: "Hash", arguments: [1, 2], safeNavigation: false }))
        return;
      const [value, options] = call.arguments;
      if (!isMutable(value) || (options && !isCapacity(options))) return;
      report(withoutBlock(call), "All keys share this default. Make it in a block, or freeze it.");
    },
  },
});

function isMutable(value: Node | undefined): boolean {
  if (isKind(value, ["array", "hash"])) return !isCapacity(value);
  return isCall(value, "new", { receiver: ["Array", "Hash"], arguments: 0, block: false });
}

function isCapacity(node: Node): boolean {
  return node.children.length === 1 && findPair(node, "capacity") !== null;
}
