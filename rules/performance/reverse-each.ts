import {
  defineRule,
  evidentClassOf,
  findAncestor,
  isAssignment,
  isCall,
  isValueUsed,
  mayHaveEffect,
  raisesAfterSafeNavigation,
  replace,
  span,
  unsafe,
  usesOf,
} from "../../src/lint/index.js";
import type { Call, Node } from "../../src/syntax/index.js";

export default defineRule({
  name: "Performance/ReverseEach",
  tier: "gate",
  fix: "safe",
  rewrites: ["reverse", "each", "reverse_each"],
  why: "`reverse.each` copies the whole array only to walk it backwards.",
  bad: "pages.reverse.each { |page| render(page) }",
  good: "pages.reverse_each { |page| render(page) }",
  differs: "There is no fix when a comment lies between the two calls, since it would be lost.",
  fixSafety:
    "`reverse` makes a copy and `reverse_each` does not, so the fix is unsafe where the block may change the list; for a local, it assumes that this happens under no other name. It is also unsafe where the value is used, and for `&.reverse.each`, which raises for `nil`.",
  calls: {
    each(call, { report }) {
      const reverse = call.receiver;
      if (!isCall(reverse, "reverse", { arguments: 0 }) || call.arguments.length > 0) return;
      if (findAncestor(call, takesValue)) return;
      const range = span(reverse.name, call.name);
      // `reverse_each` returns the array in its first order.
      const mayDiffer =
        isValueUsed(call) ||
        mayChangeList(call, reverse.receiver) ||
        raisesAfterSafeNavigation(call);
      const fix = unsafe(replace(range, "reverse_each"), mayDiffer);
      report(range, "Use `reverse_each`.", fix);
    },
  },
});

function takesValue(ancestor: Node, child: Node): boolean {
  if (ancestor.kind === "return" || isAssignment(ancestor)) return true;
  return isCall(ancestor, null, { safeNavigation: false }) && ancestor.block !== child;
}

/** `reverse` makes a copy, so the block was free to change the list. */
function mayChangeList({ block }: Call, list: Node | null): boolean {
  if (!block || !mayHaveEffect(block)) return false;
  if (list?.kind === "local") return usesOf(list.variable, block).length > 0;
  // `to_a`, `Array()` and a constant may give a list that others hold too.
  const isShared = list?.kind === "constant" || isCall(list, ["to_a", "Array"]);
  return isShared || evidentClassOf(list) !== "Array";
}
