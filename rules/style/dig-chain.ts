import {
  chainedCall,
  defineRule,
  isCall,
  isKind,
  replace,
  span,
  type Matched,
} from "../../src/lint/index.js";
import type { Call, Node } from "../../src/syntax/index.js";

export default defineRule({
  name: "Style/DigChain",
  tier: "gate",
  fix: "unsafe",
  why: "One `dig` takes any number of keys, and stops at the first `nil`.",
  bad: "order.dig(:customer).dig(:address)",
  good: "order.dig(:customer, :address)",
  differs: "There is no fix when a comment lies between the calls.",
  fixSafety:
    "The fix is always unsafe: one `dig` gives `nil` where the chain raised on a missing key, and the receiver's `dig` may take only one key.",
  calls: {
    dig(call, { report, text }) {
      if (!call.close || !isDig(call) || (!call.block && isDig(chainedCall(call)))) return;
      const earlier: Call[] = [];
      for (let link = call.receiver; isDig(link) && !link.block; link = link.receiver) {
        earlier.push(link);
      }
      const first = earlier.at(-1);
      if (!first || earlier.some((link) => link.arguments.at(-1)?.kind === "forwardedArguments")) {
        return;
      }
      const keys = [call, ...earlier].reverse().flatMap((link) => link.arguments.map(text));
      const range = span(first.name, call.close);
      report(range, "Pass all the keys to one `dig`.", replace(range, `dig(${keys.join(", ")})`));
    },
  },
});

function isDig(node: Node | null): node is Matched<Call> {
  return (
    isCall(node, "dig", { arguments: [1, Infinity] }) &&
    !node.arguments.some((key) => isKind(key, ["hash", "blockPass"]))
  );
}
