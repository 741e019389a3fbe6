import {
  argumentsRange,
  between,
  defineRule,
  isCall,
  isTarget,
  keepOnly,
  replace,
  soleArgument,
  span,
  unsafe,
  type Context,
} from "../../src/lint/index.js";
import type { Call } from "../../src/syntax/index.js";

const MESSAGE = "Use the array literal alone.";

export default defineRule({
  name: "Style/RedundantArrayConstructor",
  tier: "gate",
  fix: "safe",
  rewrites: ["new", "[]", "Array"],
  why: "A literal is already a new array.",
  bad: "Array.new([1, 2])",
  good: "[1, 2]",
  differs:
    "`Array.[](1)` becomes `[1]`. A call with a block, or one that is assigned to, has no fix.",
  fixSafety:
    "The fix assumes that `Array` is Ruby's own. It is unsafe for `Array[String]`, which is how type libraries spell a type.",
  calls: {
    new(call, context) {
      if (isCall(call, null, { receiver: "Array", safeNavigation: false }))
        checkArgument(call, context);
    },
    Array(call, context) {
      if (!call.receiver) checkArgument(call, context);
    },
    "[]"(call, { report, text }) {
      if (!isCall(call, null, { receiver: "Array", safeNavigation: false })) return;
      const list = call.open && call.close ? between(call.open, call.close) : argumentsRange(call);
      const edit = replace(call, `[${list ? text(list) : ""}]`);
      // `Array[String]` is how type libraries spell a type, with an `Array` of their own.
      const mayBeType = soleArgument(call)?.kind === "constant";
      report(call.receiver, MESSAGE, isTarget(call) ? null : unsafe(edit, mayBeType));
    },
  },
});

function checkArgument(call: Call, { report }: Context): void {
  const array = soleArgument(call);
  if (array?.kind === "array")
    report(span(call, call.name), MESSAGE, call.block ? null : keepOnly(call, array));
}
