import {
  defineRule,
  isCall,
  keepOnly,
  lastStatement,
  mayHaveEffect,
  ownerOf,
  replace,
  unsafe,
} from "../../src/lint/index.js";
import type { Call } from "../../src/syntax/index.js";

export default defineRule({
  name: "Lint/RedundantStringCoercion",
  tier: "gate",
  fix: "safe",
  rewrites: ["to_s"],
  why: "Interpolation, `print`, `puts` and `warn` call `to_s` themselves.",
  bad: '"Total: #{total.to_s}"',
  good: '"Total: #{total}"',
  fixSafety:
    "The fix assumes that `print` is Ruby's own, and that no subclass of `String` has another `to_s`. It is unsafe for `puts` and `warn`, which print an array one element to a line, and where a later argument of `print` may change the object first.",
  calls: {
    to_s(call, { report }) {
      if (call.arguments.length > 0 || call.block) return;
      const owner = ownerOf(call);
      const isPrinted = isCall(owner, ["print", "puts", "warn"], { receiver: false });
      if (!isPrinted && (owner?.kind !== "interpolation" || lastStatement(owner) !== call)) return;
      const edit = call.receiver ? keepOnly(call, call.receiver) : replace(call, "self");
      report(
        call.name,
        "This `to_s` is called for you.",
        unsafe(edit, isPrinted && (owner.method !== "print" || mayChangeMeanwhile(call, owner))),
      );
    },
  },
});

/** `print` converts its arguments only once all of them have run. */
function mayChangeMeanwhile(argument: Call, print: Call): boolean {
  return print.arguments.some((later) => later.start > argument.start && mayHaveEffect(later));
}
