import {
  defineRule,
  isConstant,
  isKind,
  isSymbol,
  pairsOf,
  removeElement,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Style/RedundantStructKeywordInit",
  tier: "gate",
  fix: "unsafe",
  minRuby: 3.2,
  why: "Since Ruby 3.2 a struct takes keywords without being told to.",
  bad: "Point = Struct.new(:x, :y, keyword_init: true)",
  good: "Point = Struct.new(:x, :y)",
  differs: "The fix also handles options in braces.",
  fixSafety:
    "The fix is always unsafe: the struct then takes positional arguments too, so a hash that is passed without `**` becomes its first member.",
  calls: {
    new(call, { report }) {
      const options = call.arguments.at(-1);
      if (options?.kind !== "hash" || !isConstant(call.receiver, "Struct")) return;
      const settings = pairsOf(options).filter(({ key }) => isSymbol(key, "keyword_init"));
      if (settings.some(({ value }) => value.kind === "false")) return;
      for (const pair of settings) {
        if (!isKind(pair.value, ["true", "nil"])) continue;
        const fix =
          options.elements.length > 1
            ? removeElement(pair, options.elements)
            : removeElement(options, call.arguments);
        report(pair, "Remove `keyword_init`.", fix);
      }
    },
  },
});
