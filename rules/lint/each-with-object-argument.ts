import {
  defineRule,
  isKind,
  NUMBER_KINDS,
  soleArgument,
  withoutBlock,
} from "../../src/lint/index.js";

const IMMUTABLE_KINDS = [...NUMBER_KINDS, "symbol", "nil", "true", "false"] as const;

export default defineRule({
  name: "Lint/EachWithObjectArgument",
  tier: "gate",
  why: "`each_with_object` returns the object that it was given. If the block cannot change that object, nothing is built.",
  bad: "prices.each_with_object(0) { |price, total| total += price }",
  good: "prices.reduce(0) { |total, price| total + price }",
  calls: {
    each_with_object(call, { report }) {
      if (!isKind(soleArgument(call), IMMUTABLE_KINDS)) return;
      report(withoutBlock(call), "The block cannot change this object.");
    },
  },
});
