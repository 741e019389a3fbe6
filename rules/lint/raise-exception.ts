import {
  defineRule,
  findAncestor,
  isCall,
  isConstant,
  onCalls,
  replace,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

export default defineRule({
  name: "Lint/RaiseException",
  tier: "gate",
  fix: "unsafe",
  why: "A plain `rescue` does not catch `Exception`, so callers cannot handle it in the usual way.",
  bad: 'raise Exception, "no such user"',
  good: 'raise StandardError, "no such user"',
  fixSafety: "Always unsafe: a plain `rescue` then catches the error, which it let through before.",
  calls: onCalls(["raise", "fail"], (call, { report }) => {
    const [first] = call.arguments;
    const isInstance =
      call.arguments.length === 1 && isCall(first, "new", { safeNavigation: false });
    const raised = isInstance ? first.receiver : first;
    if (call.receiver || !isConstant(raised, "Exception")) return;
    // RubyGems has an `Exception` of its own.
    if (!raised.operator && findAncestor(call, isGemModule)) return;
    report(
      raised,
      "Raise `StandardError` or one of its subclasses.",
      replace(raised.name, "StandardError"),
    );
  }),
});

function isGemModule(node: Node): boolean {
  return node.kind === "module" && isConstant(node.path, "Gem");
}
