import {
  defineRule,
  isCall,
  keepOnly,
  lastStatement,
  ownerOf,
  replace,
  unsafe,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/RedundantStringCoercion",
  tier: "gate",
  fix: "safe",
  why: "Interpolation, `print`, `puts` and `warn` call `to_s` themselves.",
  bad: '"Total: #{total.to_s}"',
  good: '"Total: #{total}"',
  differs: "The fix is unsafe for `puts` and `warn`, which print an array one element to a line.",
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
        unsafe(edit, isPrinted && owner.method !== "print"),
      );
    },
  },
});
