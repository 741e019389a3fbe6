import {
  blockParameterNames,
  defineRule,
  evidentClassOf,
  hasBlock,
  isAmong,
  isCall,
  isValueUsed,
  onCalls,
  raisesAfterSafeNavigation,
  replace,
  unsafe,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";
import { dropLink, selectorRange, takesOneArgument } from "./shared/enumerator-links.js";

const ITERATOR =
  /^(?:each(?:_\w+)?|reverse_each|(?:flat_|filter_)?map!?|collect!?|select!?|filter!?|reject!?|times)$/;
const PAIRING = ["each_with_index", "each_with_object", "with_index", "with_object"];
/** On a hash, these yield key and value as two. */
const FILTERS = ["select", "select!", "filter", "filter!", "reject", "reject!"];
const MESSAGE = "The block does not take the index.";

export default defineRule({
  name: "Lint/RedundantWithIndex",
  tier: "gate",
  fix: "safe",
  rewrites: ["each_with_index", "each", "with_index"],
  why: "There is no need to count when the block does not take the index.",
  bad: "rows.each_with_index { |row| print(row) }",
  good: "rows.each { |row| print(row) }",
  differs: "There is no fix for `with_index` after a call that already has a block.",
  fixSafety:
    "The fix assumes that the receiver's `each` yields one value at a time, and is unsafe where several may come at once, as after `each_with_object` or a hash's `select`. It is also unsafe where `|a,|` would start to destructure, where the value of `each_with_index` is used and the receiver's class is unknown, and where `with_index` follows `&.` or a method that may not take a block.",
  calls: onCalls(["each_with_index", "with_index"], (call, { report }) => {
    const { block, receiver } = call;
    if (!block || !receiver) return;
    if (!takesOneArgument(block) && blockParameterNames(block)?.length !== 0) return;
    const mayDiffer = !!block.parameters?.trailingComma || hasSeveralValues(receiver);
    if (call.method === "each_with_index") {
      // It gives the receiver, where the `each` of a relation gives an array of its records.
      const givesOther = isValueUsed(call) && evidentClassOf(receiver) === null;
      report(
        selectorRange(call),
        MESSAGE,
        unsafe(replace(call.name, "each"), mayDiffer || givesOther),
      );
    } else if (isCall(receiver, null, { receiver: true })) {
      const edit = dropLink(call);
      report(
        selectorRange(call),
        MESSAGE,
        edit &&
          unsafe(
            edit,
            mayDiffer || !ITERATOR.test(receiver.method) || raisesAfterSafeNavigation(call),
          ),
      );
    }
  }),
});

/** Of several values yielded at once, the block got all, and would get only the first. */
function hasSeveralValues(enumerator: Node): boolean {
  let link: Node | null = enumerator;
  for (; link?.kind === "call" && !hasBlock(link); link = link.receiver) {
    if (isAmong(link.method, PAIRING)) return true;
    if (isAmong(link.method, FILTERS) && evidentClassOf(link.receiver) !== "Array") return true;
  }
  return false;
}
