import {
  defineRule,
  isCall,
  isConstant,
  isKind,
  isSafeNavigation,
  isString,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

export default defineRule({
  name: "Security/Open",
  tier: "gate",
  why: "`Kernel#open` and `URI.open` run a command when their argument starts with `|`.",
  bad: "open(params[:path])",
  good: "File.open(params[:path])",
  calls: {
    open(call, { report }) {
      const {
        receiver,
        name,
        arguments: [target],
      } = call;
      if (
        !target ||
        isSafeNavigation(call) ||
        (receiver && !isConstant(receiver, "URI")) ||
        hasSafeStart(target)
      )
        return;
      report(name, "This `open` may run a command. For a file, use `File.open`.");
    },
  },
});

function hasSafeStart(node: Node | undefined): boolean {
  if (isCall(node, "+")) return isString(node.receiver) && hasSafeStart(node.receiver);
  if (node?.kind === "concatenation") return hasSafeStart(node.strings[0]);
  if (!isKind(node, ["string", "heredoc"])) return node?.kind === "sourceKeyword";
  const [first] = node.parts;
  if (first?.kind !== "text") return false;
  const start = node.kind === "heredoc" ? first.raw.replace(/^[ \t]+/, "") : first.raw;
  return start !== "" && !start.startsWith("|");
}
