import {
  defineRule,
  isCall,
  isSafeNavigation,
  onCalls,
  replace,
  replaceExpression,
  soleArgument,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

export default defineRule({
  name: "Lint/IdentityComparison",
  tier: "gate",
  fix: "unsafe",
  why: "`equal?` tells whether two objects are the same one, without giving either an id.",
  bad: "copy.object_id == original.object_id",
  good: "copy.equal?(original)",
  fixSafety:
    "The fix is unsafe. A blank-slate proxy keeps `object_id` but has no `equal?`, or passes it on, and `object_id` can be a record's attribute.",
  calls: onCalls(["==", "!="], (call, { report, text }) => {
    const left = objectIdReceiver(call.receiver);
    const right = left && objectIdReceiver(soleArgument(call));
    if (!left || !right || isSafeNavigation(call)) return;
    const test = `${text(left)}.equal?(${text(right)})`;
    const fix =
      call.method === "==" ? replace(call, test) : replaceExpression(call, `!${test}`, "!");
    report(call, "Use `equal?`.", fix);
  }),
});

function objectIdReceiver(node: Node | null): Node | null {
  return isCall(node, "object_id", { arguments: 0, safeNavigation: false }) ? node.receiver : null;
}
