import { defineRule, isAmong, isSafeNavigation, onCalls } from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

export default defineRule({
  name: "Rails/Exit",
  tier: "named",
  plugin: "standard-rails",
  why: "`exit` and `abort` end the whole process, be it a server, a worker or a test run, and `rescue => error` does not see them. An exception lets the caller decide.",
  bad: 'abort "No API key" unless key',
  good: 'raise ArgumentError, "No API key" unless key',
  paths: /(?:^|\/)(?:app|config|lib)\/.*\.rb$/,
  calls: onCalls(["exit", "exit!", "abort"], (call, { report }) => {
    if (call.arguments.length > 1 || isSafeNavigation(call)) return;
    if (call.receiver && !copTakesForProcess(call.receiver)) return;
    report(call.name, `\`${call.method}\` ends the whole process. Raise an error or return.`);
  }),
});

/** In any namespace. */
function copTakesForProcess(node: Node): boolean {
  return node.kind === "constant" && isAmong(node.name.text, ["Kernel", "Process"]);
}
