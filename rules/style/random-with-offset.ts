import {
  defineRule,
  isCall,
  isConstant,
  isSafeNavigation,
  replace,
  soleArgument,
  span,
  unsafe,
} from "../../src/lint/index.js";
import type { Call, Node } from "../../src/syntax/index.js";

const STEPS: Readonly<Record<string, number>> = { succ: 1, next: 1, pred: -1 };

export default defineRule({
  name: "Style/RandomWithOffset",
  tier: "gate",
  fix: "safe",
  rewrites: ["rand", "+", "-", "succ", "next", "pred"],
  why: "A range shows the lowest and the highest number at a glance.",
  bad: "rand(6) + 1",
  good: "rand(1..6)",
  differs:
    "`rand(0)` and `rand(-3)` are left alone: they do not count from zero to their argument.",
  fixSafety:
    "The fix assumes that `rand` is Ruby's own and that no test stubs it. It is unsafe for `10 - rand(6)`, which draws other numbers from a seeded generator.",
  calls: {
    rand(call, { report, text }) {
      const outer = call.parent;
      if (!isCall(outer, null, { safeNavigation: false }) || isSafeNavigation(call) || call.block)
        return;
      if (call.receiver && !isConstant(call.receiver, ["Random", "Kernel"])) return;
      const bounds = boundsOf(soleArgument(call));
      const shifted = bounds && shift(bounds, call, outer);
      if (!shifted) return;
      // From a seeded generator, `10 - rand(6)` draws the mirror image of `rand(5..10)`.
      const isMirrored = outer.method === "-" && outer.receiver !== call;
      const source = `${text(span(call, call.name))}(${shifted.join("..")})`;
      report(
        outer,
        `Use \`${source}\`.`,
        shifted.every(Number.isSafeInteger) ? unsafe(replace(outer, source), isMirrored) : null,
      );
    },
  },
});

type Bounds = [low: number, high: number];

function boundsOf(limit: Node | null): Bounds | null {
  if (limit?.kind === "integer") return limit.value > 0 ? [0, limit.value - 1] : null;
  if (limit?.kind !== "range" || limit.left?.kind !== "integer" || limit.right?.kind !== "integer")
    return null;
  return [limit.left.value, limit.right.value - (limit.operator.text === "..." ? 1 : 0)];
}

function shift([low, high]: Bounds, rand: Call, outer: Call): Bounds | null {
  const isFirst = outer.receiver === rand;
  const step =
    isFirst && isCall(outer, Object.keys(STEPS), { arguments: 0 }) && STEPS[outer.method];
  if (step) return [low + step, high + step];
  const offset = isFirst ? soleArgument(outer) : outer.receiver;
  if (offset?.kind !== "integer" || outer.arguments.length !== 1) return null;
  const { value } = offset;
  if (outer.method === "+") return [low + value, high + value];
  if (outer.method !== "-") return null;
  return isFirst ? [low - value, high - value] : [value - high, value - low];
}
