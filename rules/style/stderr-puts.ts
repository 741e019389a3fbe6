import { defineRule, isConstant, isSafeNavigation, replace, span } from "../../src/lint/index.js";

export default defineRule({
  name: "Style/StderrPuts",
  tier: "gate",
  fix: "unsafe",
  why: "`warn` writes to the same place, and users can silence it with `-W0`.",
  bad: '$stderr.puts "disk is full"',
  good: 'warn "disk is full"',
  differs: "The fix is unsafe, where the cop takes it for safe.",
  fixSafety:
    "The fix is always unsafe: `warn` prints nothing under `-W0`, and the object may have a `warn` of its own.",
  calls: {
    puts(call, { report }) {
      const { receiver } = call;
      const isGlobal = receiver?.kind === "globalVariable" && receiver.name.text === "$stderr";
      if (!isGlobal && !isConstant(receiver, "STDERR")) return;
      if (call.arguments.length === 0 || isSafeNavigation(call)) return;
      const range = span(call, call.name);
      report(range, "Use `warn`.", replace(range, "warn"));
    },
  },
});
