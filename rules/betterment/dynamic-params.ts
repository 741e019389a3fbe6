import { defineRule, isLiteral, onCalls } from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";
import { rootName } from "./shared/request-input.js";

export default defineRule({
  name: "Betterment/DynamicParams",
  tier: "advice",
  plugin: "betterlint",
  why: "When the names of parameters are computed, neither a reviewer nor a tool can tell what a client may send.",
  bad: "params.permit(editable_fields)",
  good: "params.permit(:title, :body)",
  differs: "A call with `&.` is checked too.",
  calls: onCalls(["[]", "permit"], (call, { report }) => {
    const key = call.arguments.find(isComputed);
    if (key && rootName(call) === "params")
      report(key, "Name the parameter with a literal or a constant.");
  }),
});

function isComputed(key: Node): boolean {
  if (key.kind === "array") return key.elements.some(isComputed);
  return key.kind !== "constant" && !isLiteral(key);
}
