import {
  between,
  defineRule,
  findPair,
  insertAfter,
  isCall,
  replace,
  soleArgument,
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
  calls: {
    new(call, { report }) {
      const hash = soleArgument(call);
      if (hash?.kind !== "hash" || hash.braces) return;
      if (!isCall(call, null, { receiver: "Hash", safeNavigation: false })) return;
      if (hash.elements.length === 1 && findPair(hash, "capacity")) return;
      const fix = call.open
        ? wrap(hash, "{ ", " }")
        : [replace(between(call.name, hash), "({ "), insertAfter(hash, " })")];
      report(hash, "Put this default value in braces.", fix);
    },
  },
});
