import { defineRule, onCalls } from "../../src/lint/index.js";
import { checkIdentityKey } from "./shared/identity-block.js";

export default defineRule({
  name: "Style/RedundantMinMaxBy",
  tier: "gate",
  fix: "safe",
  rewrites: ["max_by", "max", "min_by", "min", "minmax_by", "minmax"],
  why: "Comparing items by themselves is what `min`, `max` and `minmax` do.",
  bad: "scores.max_by { |score| score }",
  good: "scores.max",
  differs: "`{ |x,| x }` is accepted, since it compares by the first element.",
  fixSafety:
    "The fix is unsafe unless the receiver is evidently an array or a hash. Others may have a `min` and `max` of their own: that of a range looks only at its ends.",
  calls: onCalls(["min_by", "max_by", "minmax_by"], checkIdentityKey),
});
