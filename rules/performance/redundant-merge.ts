import {
  blockParameterNames,
  chainRoot,
  defineRule,
  isBlockOf,
  isCall,
  isKind,
  isLocal,
  isSafeNavigation,
  ownerOf,
  pairsOf,
  replace,
  soleArgument,
  span,
  type Context,
  type Edit,
} from "../../src/lint/index.js";
import type { Call, Pair } from "../../src/syntax/index.js";
import { copTakesForDiscarded, copTakesForPure } from "./shared/cop-quirks.js";

const MAX_PAIRS = 2;

export default defineRule({
  name: "Performance/RedundantMerge",
  tier: "gate",
  fix: "unsafe",
  why: "`merge!` with a pair or two builds a hash only to copy from it.",
  bad: "ages.merge!(ada: 36)",
  good: "ages[:ada] = 36",
  differs: "Blocks with `_2` are reported too.",
  fixSafety:
    "Always unsafe: the receiver may be no hash, or one whose `merge!` does more than its `[]=`.",
  calls: {
    "merge!"(call, context) {
      const hash = soleArgument(call);
      if (hash?.kind !== "hash") return;
      // `ages&.[]=(:ada, 36)` would be no improvement.
      if (!isCall(call, null, { receiver: true, block: false, safeNavigation: false })) return;
      const pairs = pairsOf(hash);
      if (pairs.length === 0 || pairs.length > MAX_PAIRS || pairs.length < hash.elements.length)
        return;
      if (pairs.length > 1 && !copTakesForPure(call.receiver)) return;
      if (!copTakesForDiscarded(call) && !endsAccumulation(call)) return;
      const target = context.text(call.receiver);
      const assignments = pairs.map((pair) => target + assignmentOf(pair, context));
      context.report(call, "Assign with `[]=`.", replaceStatement(call, assignments, context));
    },
  },
});

/** `each_with_object` ignores the value of its block. */
function endsAccumulation(call: Call): boolean {
  const block = ownerOf(call);
  if (!isBlockOf(block, "each_with_object") || isSafeNavigation(block.parent)) return false;
  const memo = block.parameters?.elements[1];
  const name = memo?.kind === "parameter" ? memo.name?.text : blockParameterNames(block)?.[1];
  return isLocal(chainRoot(call), name);
}

function assignmentOf({ form, key, value }: Pair, { text }: Context): string {
  return `[${form === "rocket" ? "" : ":"}${text(key)}] = ${text(value)}`;
}

function replaceStatement(call: Call, statements: string[], { text }: Context): Edit {
  const lines = statements.join("\n");
  const owner = ownerOf(call);
  if (statements.length === 1 || !isKind(owner, ["if", "while"])) return replace(call, lines);
  if (owner.form === "modifier") {
    return replace(owner, `${text(span(owner.keyword, owner.condition))}\n${lines}\nend`);
  }
  return replace(call, owner.form === "ternary" ? `(${lines})` : lines);
}
