import { defineRule, isConstant } from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/RescueException",
  tier: "gate",
  why: "`Exception` includes interrupts, `exit` and running out of memory. Rescuing it keeps a program from stopping.",
  bad: "begin\n  sync\nrescue Exception\n  retry\nend",
  good: "begin\n  sync\nrescue IOError\n  retry\nend",
  nodes: {
    rescue(clause, { report }) {
      if (!clause.exceptions.some((exception) => isConstant(exception, "Exception"))) return;
      report(clause, "Rescue `StandardError`, or something narrower.");
    },
  },
});
