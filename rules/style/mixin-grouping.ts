import {
  defineRule,
  hasBlock,
  hasClauses,
  isKind,
  onCalls,
  ownerOf,
  replace,
  unsafe,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Style/MixinGrouping",
  tier: "gate",
  fix: "safe",
  why: "`include A, B` mixes in from right to left. With one module a line, the order is the one you read.",
  bad: "class Cart\n  include Comparable, Enumerable\nend",
  good: "class Cart\n  include Enumerable\n  include Comparable\nend",
  differs:
    "There is no fix when a comment lies among the modules, and a `&block` is not counted as one.",
  calls: onCalls(["include", "extend", "prepend"], (call, { report, text }) => {
    if (call.receiver || call.arguments.length < 2 || hasBlock(call)) return;
    const owner = ownerOf(call);
    if (!isKind(owner, ["class", "module"]) || hasClauses(owner)) return;
    const lines = call.arguments.toReversed().map((mixin) => `${call.method} ${text(mixin)}`);
    // `include(*[])` raises.
    const fix = unsafe(
      replace(call, lines.join("\n")),
      call.arguments.some(({ kind }) => kind === "splat"),
    );
    report(call, `Give each module its own \`${call.method}\`.`, fix);
  }),
});
