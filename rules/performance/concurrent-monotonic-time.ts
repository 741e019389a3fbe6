import { defineRule, isConstant, isSafeNavigation, replace } from "../../src/lint/index.js";

export default defineRule({
  name: "Performance/ConcurrentMonotonicTime",
  tier: "gate",
  fix: "safe",
  rewrites: ["monotonic_time", "clock_gettime"],
  why: "Ruby has a monotonic clock of its own, which `Concurrent.monotonic_time` only wraps.",
  bad: "started = Concurrent.monotonic_time",
  good: "started = Process.clock_gettime(Process::CLOCK_MONOTONIC)",
  fixSafety:
    "`Concurrent.monotonic_time` reads the same clock. The fix assumes that no test stubs it.",
  calls: {
    monotonic_time(call, { report, text }) {
      if (!isConstant(call.receiver, "Concurrent") || isSafeNavigation(call)) return;
      const list = ["Process::CLOCK_MONOTONIC", ...call.arguments.map(text)].join(", ");
      report(call, "Use `Process.clock_gettime`.", replace(call, `Process.clock_gettime(${list})`));
    },
  },
});
