import {
  blockParameterNames,
  defineRule,
  findNode,
  isCall,
  isListOnly,
  isLocal,
  isSoleParameter,
  onCalls,
  replace,
  soleArgument,
  soleStatement,
  span,
  type Context,
} from "../../src/lint/index.js";
import type { Block, Call } from "../../src/syntax/index.js";
import { copBlockAround } from "./shared/cop-blocks.js";
import { isPlainCall } from "./shared/cop-calls.js";

export default defineRule({
  name: "Rails/Pluck",
  tier: "named",
  plugin: "standard-rails",
  inTemplates: "withinTag",
  requires: { railties: ">= 5.0" },
  fix: "unsafe",
  why: "`pluck` takes one key from each element, and from a relation it loads only that column.",
  bad: "rows.map { |row| row[:total] }",
  good: "rows.pluck(:total)",
  fixSafety:
    "The fix is always unsafe: on a relation `pluck` runs a query of its own, which knows neither unsaved changes nor the aliases of a `select`.",
  differs:
    "The cop also reports a block that indexes some other local, or has no plain parameter, and its fix changes the result. Those get no fix here.",
  calls: onCalls(["map", "collect"], (call, { report, text, rubyVersion }) => {
    const { block } = call;
    const lookup = soleStatement(block);
    if (!block || call.arguments.length > 0 || !isPlainCall(lookup, "[]")) return;
    const key = soleArgument(lookup);
    if (!key || key.kind === "regexp" || lookup.receiver?.kind !== "local") return;
    if (block.implicit === "it" && rubyVersion < 3.4) return;
    const parameter = soleParameterText(block, text);
    if (parameter === null || findNode(key, (node) => isLocal(node, parameter))) return;
    if (mayRepeat(call)) return;
    const range = span(call.name, call);
    const isFixable =
      isSoleParameter(lookup.receiver, block) && !isListOnly(key) && key.kind !== "blockPass";
    report(range, "Use `pluck`.", isFixable ? replace(range, `pluck(${text(key)})`) : null);
  }),
});

function soleParameterText(block: Block, text: Context["text"]): string | null {
  if (block.implicit) {
    const [name = null, second] = blockParameterNames(block) ?? [];
    return second ? null : name;
  }
  const [parameter, second] = block.parameters?.children ?? [];
  return parameter && !second ? text(parameter) : null;
}

/**
 * In a loop, `pluck` on a relation would run one query each time. The cop looks at the nearest
 * call with a block, even one that only follows in a chain, and takes any with a receiver for a loop.
 */
function mayRepeat(call: Call): boolean {
  return isCall(copBlockAround(call)?.parent, null, { receiver: true });
}
