import {
  defineRule,
  insertBefore,
  remove,
  replace,
  span,
  type Context,
  type Edit,
} from "../../src/lint/index.js";
import type { Case, Node, When } from "../../src/syntax/index.js";

export default defineRule({
  name: "Performance/CaseWhenSplat",

  tier: "advice",
  fix: "unsafe",
  why: "A splat in a `when` is expanded each time it is reached, so plain conditions go first.",
  bad: "case size\nwhen *SMALL then wrap\nwhen 9 then box\nend",
  good: "case size\nwhen 9 then box\nwhen *SMALL then wrap\nend",
  fixSafety:
    "Always unsafe: a value that fits both the splat and a later condition then takes the other branch.",
  nodes: {
    case(node, context) {
      const conditions = node.branches.flatMap((branch) => branch.conditions);
      const lastPlain = conditions.findLast((condition) => !isExpanded(condition));
      if (!lastPlain) return;
      for (const branch of node.branches) {
        const splat = branch.conditions.findLast(
          (condition) => isExpanded(condition) && condition.start < lastPlain.start,
        );
        if (!splat) continue;
        const fix = reorder(branch, lastPlain, node, context);
        context.report(
          span(branch.keyword, splat),
          "Move this splat after the plain conditions.",
          fix,
        );
      }
    },
  },
});

function isExpanded(condition: Node): boolean {
  return condition.kind === "splat" && condition.value?.kind !== "array";
}

function reorder(branch: When, lastPlain: Node, node: Case, { text }: Context): Edit[] {
  const { conditions } = branch;
  if (lastPlain.parent === branch) {
    const sorted = conditions.toSorted((a, b) => Number(isExpanded(a)) - Number(isExpanded(b)));
    return conditions.map((place, index) => replace(place, text(sorted[index] ?? place)));
  }
  const ending = node.else ?? node.close;
  const next = node.branches[node.branches.indexOf(branch) + 1] ?? ending;
  const moved = { start: branch.start, end: next.start };
  return [remove(moved), insertBefore(ending, text(moved))];
}
