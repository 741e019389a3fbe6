import { defineRule, isCall, isClassConstructor, type Rule } from "../../src/lint/index.js";
import { bodyLength, exampleOfLength, mayExceed, tooLong } from "./shared/code-lines.js";

export function withLimit(limit: number): Rule {
  return defineRule({
    name: "Metrics/BlockLength",
    tier: "advice",
    inTemplates: "withinTag",
    why: "A block of more than 25 lines of code is a method without a name. Blocks that define a class or a refinement are exempt, and so are gemspecs.",
    bad: exampleOfLength("task :install do", 26),
    good: "task :install do\n  Installer.new.run\nend",
    excludedPaths: /\.gemspec$/,
    nodes: {
      block(block, context) {
        const call = block.parent;
        if (!call || !mayExceed(limit, block, context)) return;
        if (isCall(call, "refine") || isClassConstructor(call)) return;
        const length = bodyLength(block, context);
        if (length > limit) context.report(call, tooLong("block", length, limit));
      },
    },
  });
}

export default withLimit(25);
