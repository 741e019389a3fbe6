import {
  between,
  defineRule,
  findPair,
  insertAfter,
  isCall,
  pairsOf,
  replace,
  soleArgument,
  unsafe,
  wrap,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/HashNewWithKeywordArgumentsAsDefault",
  tier: "gate",
  fix: "safe",
  why: "From Ruby 3.4, keywords given to `Hash.new` are its options, and no longer its default value.",
  bad: "Hash.new(count: 0)",
  good: "Hash.new({ count: 0 })",
  differs: "The fix adds parentheses where the braces would otherwise be read as a block.",
  fixSafety:
    "The fix assumes that the keywords are meant as the default value, as they are before Ruby 3.4. It is unsafe for a lone `**options`, which leaves the default `nil` when it is empty.",
  calls: {
    new(call, { report }) {
      const hash = soleArgument(call);
      if (hash?.kind !== "hash" || hash.braces) return;
      if (!isCall(call, null, { receiver: "Hash", safeNavigation: false })) return;
      if (hash.elements.length === 1 && findPair(hash, "capacity")) return;
      const fix = call.open
        ? wrap(hash, "{ ", " }")
        : [replace(between(call.name, hash), "({ "), insertAfter(hash, " })")];
      // An empty `**options` passes nothing, and leaves the default `nil`.
      const mayBeEmpty = pairsOf(hash).length === 0;
      report(hash, "Put this default value in braces.", unsafe(fix, mayBeEmpty));
    },
  },
});
