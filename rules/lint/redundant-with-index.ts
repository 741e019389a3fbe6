import {
  blockParameterNames,
  defineRule,
  isCall,
  onCalls,
  replace,
  unsafe,
} from "../../src/lint/index.js";
import { dropLink, selectorRange, takesOneArgument } from "./shared/enumerator-links.js";

const ITERATOR =
  /^(?:each(?:_\w+)?|reverse_each|(?:flat_|filter_)?map!?|collect!?|select!?|filter!?|reject!?|times)$/;
const PAIRING = ["each_with_index", "each_with_object", "with_index", "with_object"];
const MESSAGE = "The block does not take the index.";

export default defineRule({
  name: "Lint/RedundantWithIndex",
  tier: "gate",
  fix: "safe",
  why: "There is no need to count when the block does not take the index.",
  bad: "rows.each_with_index { |row| print(row) }",
  good: "rows.each { |row| print(row) }",
  differs:
    "The fix is unsafe where `|a,|` would start to destructure, and where `with_index` follows a method that may not take a block.",
  calls: onCalls(["each_with_index", "with_index"], (call, { report }) => {
    const { block, receiver } = call;
    if (!block || !receiver) return;
    if (!takesOneArgument(block) && blockParameterNames(block)?.length !== 0) return;
    const destructures = !!block.parameters?.trailingComma;
    if (call.method === "each_with_index") {
      // When several values are yielded at once, the block's parameter holds them all; under `each`
      // it would hold only the first.
      const yieldsSeveral = isCall(receiver, PAIRING, { block: false });
      report(
        selectorRange(call),
        MESSAGE,
        unsafe(replace(call.name, "each"), destructures || yieldsSeveral),
      );
    } else if (isCall(receiver, null, { receiver: true })) {
      const edit = dropLink(call);
      report(
        selectorRange(call),
        MESSAGE,
        edit && unsafe(edit, destructures || !ITERATOR.test(receiver.method)),
      );
    }
  }),
});
