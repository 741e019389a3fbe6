import { defineRule, isConstant, plainArguments, withoutBlock } from "../../src/lint/index.js";

export default defineRule({
  name: "Betterment/Timeout",
  tier: "advice",
  plugin: "betterlint",
  why: "Without an exception class of its own, a timeout cannot be told apart from any other `Timeout::Error`, and code inside it may not get to clean up.",
  bad: "Timeout.timeout(5) { sync }",
  good: "Timeout.timeout(5, SyncTimeout) { sync }",
  differs: "`::Timeout`, `&.` and a block passed with `&` are reported too.",
  calls: {
    timeout(call, { report }) {
      if (!isConstant(call.receiver, "Timeout") || plainArguments(call).length !== 1) return;
      report(withoutBlock(call), "Give this timeout an exception class of its own.");
    },
  },
});
