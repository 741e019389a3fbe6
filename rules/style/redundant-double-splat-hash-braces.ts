import { defineRule, isCall, isCommand, isKind, pairsOf, replace } from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

export default defineRule({
  name: "Style/RedundantDoubleSplatHashBraces",
  tier: "gate",
  fix: "safe",
  why: "Building a hash only to spread it again is the long way to write keywords.",
  bad: "render(**{ layout: false })",
  good: "render(layout: false)",
  differs: "`merge(*list)` has no fix, and an empty `merge` leaves no comma behind.",
  nodes: {
    doubleSplat(node, { report, text }) {
      const merged: Node[] = [];
      let hash = node.value;
      for (; isCall(hash, ["merge", "merge!"], { block: false }); hash = hash.receiver)
        merged.unshift(...hash.arguments);
      if (hash?.kind !== "hash") return;
      const pairs = pairsOf(hash);
      if (pairs.length === 0 || pairs.some(({ form }) => form === "rocket")) return;
      const keywords = [hash, ...merged].flatMap((part) =>
        part.kind === "hash" ? part.elements.map(text) : `**${text(part)}`,
      );
      const canFix = !merged.some(
        (part) => isKind(part, ["splat", "blockPass", "forwardedArguments"]) || isCommand(part),
      );
      report(
        node,
        "Write the keywords without `**` and braces.",
        canFix ? replace(node, keywords.join(", ")) : null,
      );
    },
  },
});
