import {
  constantDefinitions,
  constantName,
  defineRule,
  enclosing,
  hasBlock,
  hasClauses,
  isKind,
  onCalls,
  ownerOf,
  replace,
  unsafe,
} from "../../src/lint/index.js";
import { type Call, type Node } from "../../src/syntax/index.js";

export default defineRule({
  name: "Style/MixinGrouping",
  tier: "gate",
  fix: "safe",
  rewrites: ["include", "extend", "prepend"],
  why: "`include A, B` mixes in from right to left. With one module a line, the order is the one you read.",
  bad: "class Cart\n  include Comparable, Enumerable\nend",
  good: "class Cart\n  include Enumerable\n  include Comparable\nend",
  differs:
    "There is no fix when a comment lies among the modules, and a `&block` is not counted as one.",
  fixSafety:
    "The fix looks up each name after the modules to its right are mixed in, and assumes that none of those has a constant of that name. It is unsafe when the file shows one that does, and when an argument is neither a constant nor `self`.",
  calls: onCalls(["include", "extend", "prepend"], (call, { report, text, analyze }) => {
    if (call.receiver || call.arguments.length < 2 || hasBlock(call)) return;
    const owner = ownerOf(call);
    if (!isKind(owner, ["class", "module"]) || hasClauses(owner)) return;
    const lines = call.arguments.toReversed().map((mixin) => `${call.method} ${text(mixin)}`);
    // Anything else would be worked out in reverse order, and `include(*[])` raises.
    const areNames = call.arguments.every((mixin) => isKind(mixin, ["constant", "self"]));
    const fix = unsafe(
      replace(call, lines.join("\n")),
      !areNames || hidesEarlier(call, analyze(constantDefinitions)),
    );
    report(call, `Give each module its own \`${call.method}\`.`, fix);
  }),
});

/** Once `Export` is included, `Format` means `Export::Format` if there is one. */
function hidesEarlier({ arguments: mixins }: Call, definitions: Map<string, Node[]>): boolean {
  return mixins.some((mixin, index) => {
    const [root = ""] = constantName(mixin)?.split("::") ?? [];
    const later = mixins
      .slice(index + 1)
      .flatMap((other) => (other.kind === "constant" ? other.name.text : []));
    return definitions
      .get(root)
      ?.some((definition) =>
        later.includes(enclosing(definition, ["module"])?.path.name.text ?? ""),
      );
  });
}
