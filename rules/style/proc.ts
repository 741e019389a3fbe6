import {
  definedMethods,
  defineRule,
  isCall,
  isConstant,
  replace,
  unsafe,
  withoutBlock,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Style/Proc",
  tier: "gate",
  fix: "safe",
  rewrites: ["new", "proc"],
  why: "`proc` is the short, usual way to make one.",
  bad: "double = Proc.new { |n| n * 2 }",
  good: "double = proc { |n| n * 2 }",
  fixSafety:
    "The fix assumes that `proc` is Kernel's, and not a method that the class inherits. It is unsafe in a file that defines a `proc`, and for `::Proc`, the spelling used in a `BasicObject`, which has none.",
  calls: {
    new(call, { report, analyze }) {
      if (
        !call.block ||
        !isCall(call, null, { receiver: "Proc", arguments: 0, safeNavigation: false })
      )
        return;
      const range = withoutBlock(call);
      // `::Proc` is how one writes in a `BasicObject`, which has no `proc`.
      const mayLackKernel = isConstant(call.receiver, "Proc") && call.receiver.operator !== null;
      report(
        range,
        "Use `proc`.",
        unsafe(replace(range, "proc"), mayLackKernel || analyze(definedMethods).has("proc")),
      );
    },
  },
});
