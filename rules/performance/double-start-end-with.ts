import {
  defineRule,
  evidentClassOf,
  findAll,
  isCall,
  isSafeNavigation,
  isSame,
  mayHaveEffect,
  replace,
  unsafe,
} from "../../src/lint/index.js";
import type { Call, Logical, Node } from "../../src/syntax/index.js";
import { copTakesForPure } from "./shared/cop-quirks.js";

export default defineRule({
  name: "Performance/DoubleStartEndWith",
  tier: "gate",
  fix: "safe",
  rewrites: ["start_with?", "end_with?"],
  why: "`start_with?` and `end_with?` take any number of arguments, so one call is enough.",
  bad: 'name.start_with?("a") || name.start_with?("b")',
  good: 'name.start_with?("a", "b")',
  fixSafety:
    "The fix assumes that the receiver is a string or a symbol. It is unsafe where the second test may have an effect, names a constant whose value the file does not show, or differs from the first in its `&.`.",
  nodes: {
    logical(node, { report, text }) {
      const first = testIn(node.left, node);
      const second = first && testIn(node.right, node);
      if (!second || first.method !== second.method) return;
      if (!isSame(first.receiver, second.receiver) || !second.arguments.every(copTakesForPure))
        return;
      const list = [...first.arguments, ...second.arguments].map(text).join(", ");
      const edit = replace({ start: first.name.end, end: node.end }, `(${list})`);
      const mayDiffer =
        mayHaveEffect(second) ||
        second.arguments.some(mayBeUndefined) ||
        isSafeNavigation(first) !== isSafeNavigation(second);
      report(node, `Pass all of these to one \`${first.method}\`.`, unsafe(edit, mayDiffer));
    },
  },
});

/** `!a && !b` says the same as `!(a || b)`. */
function testIn(operand: Node, { form }: Logical): Call | null {
  const negated = isCall(operand, "!") ? operand.receiver : null;
  const test = form === "or" ? operand : negated;
  return isCall(test, ["start_with?", "end_with?"], { receiver: true }) ? test : null;
}

/** A constant from elsewhere is now looked up even when the first test holds. */
function mayBeUndefined(argument: Node): boolean {
  return findAll(argument, ["constant"]).some((constant) => evidentClassOf(constant) === null);
}
