import { defineRule, findRepeats, pairsOf } from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";
import { keywordValuesOf, positionalValuesOf } from "./shared/enums.js";
import { MODEL_PATHS } from "./shared/paths.js";

export default defineRule({
  name: "Rails/EnumUniqueness",
  tier: "named",
  plugin: "standard-rails",
  why: "Two names for one stored value cannot be told apart: a record saved with the second is read back as the first.",
  bad: "class Kite < ApplicationRecord\n  enum :state, {folded: 0, flying: 0}\nend",
  good: "class Kite < ApplicationRecord\n  enum :state, {folded: 0, flying: 1}\nend",
  example: { path: "app/models/kite.rb" },
  paths: MODEL_PATHS,
  calls: {
    enum(call, { report }) {
      for (const values of [positionalValuesOf(call), ...keywordValuesOf(call)]) {
        for (const repeat of findRepeats(storedValues(values)))
          report(repeat, "The enum has this value already.");
      }
    },
  },
});

function storedValues(values: Node | null): Node[] {
  if (values?.kind === "hash") return pairsOf(values).map(({ value }) => value);
  return values?.kind === "array" ? values.elements : [];
}
