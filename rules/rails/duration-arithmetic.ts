import { defineRule, isKind, onCalls, replace } from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";
import { isPlainCall } from "./shared/cop-calls.js";

const UNITS = ["second", "minute", "hour", "day", "week", "fortnight", "month", "year"];

export default defineRule({
  name: "Rails/DurationArithmetic",
  tier: "named",
  plugin: "standard-rails",
  fix: "safe",
  rewrites: ["+", "-", "current", "zone", "now", "ago", "from_now"],
  why: "A duration counts from the current time by itself, with `ago` and `from_now`.",
  bad: "expires_at = Time.current + 3.days",
  good: "expires_at = 3.days.from_now",
  fixSafety:
    "The fix assumes that `Time` is Ruby's own, and that `Time.zone` is set, as it is in a Rails application.",
  calls: onCalls(
    UNITS.flatMap((unit) => [unit, `${unit}s`]),
    (duration, { report, text }) => {
      const sum = duration.parent;
      if (!isPlainCall(duration, null, { arguments: 0 })) return;
      if (!isKind(duration.receiver, ["integer", "float"])) return;
      if (!isPlainCall(sum, ["+", "-"], { arguments: 1 }) || !isCurrentTime(sum.receiver)) return;
      const relative = `${text(duration)}.${sum.method === "+" ? "from_now" : "ago"}`;
      report(sum, `Use \`${relative}\`.`, replace(sum, relative));
    },
  ),
});

function isCurrentTime(node: Node | null): boolean {
  const onTime = { receiver: "Time", arguments: 0 };
  if (isPlainCall(node, "now", { arguments: 0 })) return isPlainCall(node.receiver, "zone", onTime);
  return isPlainCall(node, "current", onTime);
}
