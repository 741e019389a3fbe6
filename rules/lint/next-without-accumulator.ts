import { defineRule, hasClauses, jumpsOf, onCalls, soleArgument } from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/NextWithoutAccumulator",
  tier: "gate",
  why: "The block's value becomes the next accumulator, so a bare `next` resets it to `nil`.",
  bad: "items.reduce(0) do |sum, item|\n  next if item.free?\n  sum + item.price\nend",
  good: "items.reduce(0) do |sum, item|\n  next sum if item.free?\n  sum + item.price\nend",
  differs: "A `next` that belongs to a loop inside the block is accepted.",
  calls: onCalls(["reduce", "inject"], (call, { report }) => {
    const { block } = call;
    const initial = soleArgument(call);
    if (!block || !initial || initial.kind === "symbol") return;
    if (hasClauses(block) || block.body.statements.length < 2) return;
    const bare = jumpsOf(block.body).find(
      (jump) => jump.kind === "next" && jump.arguments.length === 0,
    );
    if (bare) report(bare, "Give `next` the accumulator.");
  }),
});
