import {
  defineRule,
  isCall,
  isCommand,
  isKind,
  literalText,
  pairsOf,
  parenthesizeArguments,
  replace,
  unsafe,
  type Edit,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";
import { type DoubleSplat } from "../../src/syntax/index.js";

export default defineRule({
  name: "Style/RedundantDoubleSplatHashBraces",
  tier: "gate",
  fix: "safe",
  rewrites: ["merge", "merge!"],
  why: "Building a hash only to spread it again is the long way to write keywords.",
  bad: "render(**{ layout: false })",
  good: "render(layout: false)",
  differs: "`merge(*list)` has no fix, and an empty `merge` leaves no comma behind.",
  fixSafety:
    "The fix assumes that what is merged is a hash. It is unsafe when a key would then be written twice, which Ruby warns of and which may change the order of the keys.",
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
      const edits = [
        replace(node, keywords.join(", ")),
        ...closeShorthand(node, merged.at(-1) ?? hash),
      ];
      const fix = unsafe(edits, repeatsKey([node.parent, hash, ...merged]));
      report(node, "Write the keywords without `**` and braces.", canFix ? fix : null);
    },
  },
});

/** At the end of a command, `name:` would take the next line for its value. */
function closeShorthand(splat: DoubleSplat, last: Node): Edit[] {
  const pair = last.kind === "hash" ? last.elements.at(-1) : null;
  const call = splat.parent?.parent;
  if (
    pair?.kind !== "pair" ||
    pair.form !== "shorthand" ||
    !isKind(call, ["call", "super", "yield"])
  )
    return [];
  return call.arguments.at(-1)?.end === splat.end && isCommand(call)
    ? parenthesizeArguments(call)
    : [];
}

/** Ruby warns of a key that is written twice, and may move it to its later place. */
function repeatsKey(parts: readonly (Node | null)[]): boolean {
  const keys = parts
    .flatMap((part) => (part?.kind === "hash" ? pairsOf(part) : []))
    .flatMap(({ key }) => literalText(key) ?? []);
  return new Set(keys).size < keys.length;
}
