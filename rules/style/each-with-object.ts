import {
  blockParameterNames,
  defineRule,
  hasClauses,
  implicitParameterReads,
  isAssignedIn,
  isBasicLiteral,
  isLocal,
  jumpsOf,
  lastStatement,
  onCalls,
  removeStatement,
  replace,
  soleArgument,
  soleStatement,
  swap,
  unsafe,
  type Edit,
} from "../../src/lint/index.js";
import type { Block, Local, Tree } from "../../src/syntax/index.js";

export default defineRule({
  name: "Style/EachWithObject",
  tier: "gate",
  fix: "safe",
  rewrites: ["inject", "reduce", "each_with_object", "local"],
  why: "`each_with_object` hands the same object to every turn, so the block need not end by returning it.",
  bad: "users.inject({}) do |by_id, user|\n  by_id[user.id] = user\n  by_id\nend",
  good: "users.each_with_object({}) { |user, by_id| by_id[user.id] = user }",
  differs:
    "There is no fix for a block with a splat or an optional parameter, which cannot swap places.",
  fixSafety:
    "The fix assumes that `inject` or `reduce` is that of `Enumerable`, so that the receiver has `each_with_object` too. It is unsafe when a `next` passes on anything but the accumulator, and when the argument is a splat.",
  calls: onCalls(["inject", "reduce"], (call, { report, tree }) => {
    const { block } = call;
    const initial = soleArgument(call);
    if (!block || !initial || isBasicLiteral(initial) || hasClauses(block)) return;
    const sole = soleStatement(block);
    const result = lastStatement(sole?.kind === "parentheses" ? sole : block);
    if (result?.kind !== "local" || !isAccumulator(result, block)) return;
    if (isAssignedIn(result.variable, block)) return;
    const swapped = swapParameters(block, result, tree);
    const fix =
      swapped &&
      unsafe(
        [replace(call.name, "each_with_object"), ...swapped],
        initial.kind === "splat" || passesOther(block, result),
      );
    report(call.name, "Use `each_with_object`.", fix);
  }),
});

function isAccumulator({ variable, name }: Local, block: Block): boolean {
  if (block.implicit) return name.text === "_1" && blockParameterNames(block)?.length === 2;
  const elements = block.parameters?.elements;
  return elements?.length === 2 && elements[0] === variable.declaration;
}

function swapParameters(block: Block, result: Local, tree: Tree): Edit[] | null {
  const [first, second] = block.parameters?.elements ?? [];
  if (!first || !second) {
    return implicitParameterReads(block).map((local) =>
      replace(local, local.name.text === "_1" ? "_2" : "_1"),
    );
  }
  if ([first, second].some((each) => each.kind === "parameter" && each.form !== "required")) {
    return null;
  }
  return [...swap(first, second, tree), ...removeStatement(result, tree)];
}

/** Whether a `next` can hand the next iteration anything but the same accumulator. */
function passesOther(block: Block, { name }: Local): boolean {
  return jumpsOf(block).some(
    (jump) => jump.kind === "next" && !isLocal(soleArgument(jump), name.text),
  );
}
