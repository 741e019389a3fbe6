import {
  blockParameterNames,
  defineRule,
  isCall,
  isInteger,
  isLocal,
  isSoleParameter,
  replace,
  soleArgument,
  soleStatement,
  span,
  symbolProcOf,
} from "../../src/lint/index.js";
import type { Block, Call } from "../../src/syntax/index.js";
import { isIdentityBlock } from "./shared/identity-block.js";

const COUNTING_METHODS = ["count", "size", "length"];

export default defineRule({
  name: "Style/TallyMethod",
  tier: "gate",
  fix: "unsafe",
  minRuby: 2.7,
  why: "`tally` counts how often each item occurs.",
  bad: "votes.group_by(&:itself).transform_values(&:count)",
  good: "votes.tally",
  fixSafety:
    "The fix is always unsafe: the hash that `tally` returns has no default of zero, and the receiver may have no `tally`.",
  calls: {
    each_with_object(call, { report }) {
      const seed = soleArgument(call);
      if (
        !isCall(seed, "new", { receiver: "Hash", block: false }) ||
        !isInteger(soleArgument(seed), 0)
      )
        return;
      if (call.block && incrementsCount(call.block))
        report(call.name, "Use `tally`.", replace(span(call.name, call), "tally"));
    },
    transform_values(call, { report }) {
      const group = call.receiver;
      if (!isCall(group, "group_by") || !countsValue(call)) return;
      if (symbolProcOf(group) !== "itself" && !isIdentityBlock(group.block)) return;
      report(group.name, "Use `tally`.", replace(span(group.name, call), "tally"));
    },
  },
});

/** `{ |item, counts| counts[item] += 1 }`. */
function incrementsCount(block: Block): boolean {
  const step = soleStatement(block);
  if (
    step?.kind !== "operatorAssignment" ||
    step.operator.text !== "+=" ||
    !isInteger(step.value, 1)
  )
    return false;
  const [item, counts, extra] = blockParameterNames(block) ?? [];
  const { target } = step;
  return (
    !extra &&
    isCall(target, "[]") &&
    isLocal(target.receiver, counts) &&
    isLocal(soleArgument(target), item)
  );
}

function countsValue(call: Call): boolean {
  if (!call.block) return COUNTING_METHODS.includes(symbolProcOf(call) ?? "");
  const count = soleStatement(call.block);
  if (!isCall(count, COUNTING_METHODS, { arguments: 0, block: false, safeNavigation: false }))
    return false;
  return isSoleParameter(count.receiver, call.block);
}
