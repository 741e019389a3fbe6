import {
  defineRule,
  findAncestor,
  isAssignment,
  isCall,
  isValueUsed,
  replace,
  span,
  unsafe,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

export default defineRule({
  name: "Performance/ReverseEach",
  tier: "gate",
  fix: "safe",
  why: "`reverse.each` copies the whole array only to walk it backwards.",
  bad: "pages.reverse.each { |page| render(page) }",
  good: "pages.reverse_each { |page| render(page) }",
  differs: "There is no fix when a comment lies between the two calls, since it would be lost.",
  calls: {
    each(call, { report }) {
      const reverse = call.receiver;
      if (!isCall(reverse, "reverse", { arguments: 0 }) || call.arguments.length > 0) return;
      if (findAncestor(call, takesValue)) return;
      const range = span(reverse.name, call.name);
      // `reverse_each` returns the array in its first order.
      const fix = unsafe(replace(range, "reverse_each"), isValueUsed(call));
      report(range, "Use `reverse_each`.", fix);
    },
  },
});

function takesValue(ancestor: Node, child: Node): boolean {
  if (ancestor.kind === "return" || isAssignment(ancestor)) return true;
  return isCall(ancestor, null, { safeNavigation: false }) && ancestor.block !== child;
}
