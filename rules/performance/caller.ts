import {
  defineRule,
  isCall,
  isSafeNavigation,
  replace,
  soleArgument,
  unsafe,
  type Context,
} from "../../src/lint/index.js";
import type { Call } from "../../src/syntax/index.js";

export default defineRule({
  name: "Performance/Caller",
  tier: "gate",
  fix: "safe",
  rewrites: ["caller", "caller_locations", "[]", "first"],
  why: "`caller` builds the whole backtrace. Given a range, it builds only those frames.",
  bad: "origin = caller.first",
  good: "origin = caller(1..1).first",
  differs: "A negative index counts from the far end, so it gets no fix.",
  fixSafety:
    "The fix assumes that `caller` is Ruby's own, and no inherited attribute. It is unsafe for an index that may lie past the end of the stack, where the range gives `nil`.",
  calls: {
    first(call, context) {
      if (call.arguments.length === 0) check(call, 0, context);
    },
    "[]"(call, context) {
      const index = soleArgument(call);
      if (index?.kind === "integer") check(call, index.value, context);
    },
  },
});

function check(call: Call, index: number, { report }: Context): void {
  const frames = call.receiver;
  if (!isCall(frames, ["caller", "caller_locations"], { receiver: false, arguments: [0, 1] }))
    return;
  const [skipped] = frames.arguments;
  if ((skipped && skipped.kind !== "integer") || isSafeNavigation(call)) return;
  const depth = (skipped?.value ?? 1) + index;
  const edit = replace(call, `${frames.method}(${depth}..${depth}).first`);
  // Past the end of the stack the range gives nil, which has no `first`.
  const fix = index < 0 ? null : unsafe(edit, index > 0 && depth > 1);
  report(call, `Ask \`${frames.method}\` for the one frame.`, fix);
}
