import { defineRule, isCall, replace, span, type Matched } from "../../src/lint/index.js";
import type { Call, Node } from "../../src/syntax/index.js";
import { closedOperand } from "./shared/closed-operand.js";

export default defineRule({
  name: "Style/NestedFileDirname",
  tier: "gate",
  fix: "safe",
  rewrites: ["dirname"],
  minRuby: 3.1,
  why: "`File.dirname` takes the number of levels to go up.",
  bad: "File.dirname(File.dirname(path))",
  good: "File.dirname(path, 2)",
  differs:
    "The fix adds up any levels that the calls already have, and is withheld when it cannot.",
  fixSafety:
    "The fix assumes that `File.dirname` is Ruby's own, and not that of a fake file system that takes no level.",
  calls: {
    dirname(call, { report, tree }) {
      if (!isDirname(call) || !isDirname(call.arguments[0]) || isDirname(call.parent)) return;
      let levels = 0;
      let path: Node = call;
      for (; isDirname(path); path = path.arguments[0] ?? path) levels += levelsOf(path);
      const range = span(call.name, call);
      const canCount = !Number.isNaN(levels) && path.kind !== "splat";
      report(
        range,
        "Pass the number of levels to one `dirname`.",
        canCount ? replace(range, `dirname(${closedOperand(path, "=", tree)}, ${levels})`) : null,
      );
    },
  },
});

function isDirname(node: Node | null | undefined): node is Matched<Call> {
  return isCall(node, "dirname", { receiver: "File", arguments: [1, 2], safeNavigation: false });
}

function levelsOf({ arguments: [, levels] }: Call): number {
  if (!levels) return 1;
  return levels.kind === "integer" ? levels.value : NaN;
}
