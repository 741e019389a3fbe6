import { defineRule, isConstant, onCalls, withoutBlock } from "../../src/lint/index.js";

export default defineRule({
  name: "ThreadSafety/NewThread",
  tier: "advice",
  plugin: "rubocop-thread_safety",
  why: "Nothing limits, retries or waits for a thread that is started by hand. A job queue or a pool does.",
  bad: "Thread.new { Report.build }",
  good: "ReportJob.perform_later",
  calls: onCalls(["new", "start", "fork"], (call, { report }) => {
    if (isConstant(call.receiver, "Thread"))
      report(withoutBlock(call), "Leave threads to a job queue or a pool.");
  }),
});
