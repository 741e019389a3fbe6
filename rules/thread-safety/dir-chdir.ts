import { defineRule, isConstant, onCalls, withoutBlock } from "../../src/lint/index.js";

export default defineRule({
  name: "ThreadSafety/DirChdir",
  tier: "advice",
  plugin: "rubocop-thread_safety",
  why: "The working directory belongs to the whole process, so changing it moves every thread, even with a block.",
  bad: 'Dir.chdir(folder) { system("make") }',
  good: 'system("make", chdir: folder)',
  calls: onCalls(["chdir", "cd"], (call, { report }) => {
    if (!isConstant(call.receiver, call.method === "cd" ? "FileUtils" : ["Dir", "FileUtils"]))
      return;
    report(withoutBlock(call), "This changes the working directory of every thread.");
  }),
});
