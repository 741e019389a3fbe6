import {
  between,
  defineRule,
  hasClauses,
  insertAfter,
  insertBefore,
  isSingleLine,
  jumpsOf,
  replace,
  soleStatement,
  span,
  type Edit,
} from "../../src/lint/index.js";
import type { Begin, Tree, While } from "../../src/syntax/index.js";

export default defineRule({
  name: "Lint/Loop",
  tier: "gate",
  fix: "unsafe",
  why: "`begin … end while` runs once before it tests, unlike every other modifier. `loop` with a `break` shows that order.",
  bad: "begin\n  page = fetch_page\nend while page.more?",
  good: "loop do\n  page = fetch_page\n  break unless page.more?\nend",
  differs:
    "The fix keeps a `begin` that has a `rescue` or `ensure`. There is none for a body with `next`, which would skip the test.",
  fixSafety:
    "Always unsafe: variables first assigned in the body become local to the block, and `loop` ends quietly on `StopIteration`.",
  nodes: {
    while(node, { report, tree }) {
      const block = node.postTest && soleStatement(node);
      if (!block || block.kind !== "begin") return;
      report(node.keyword, "Use `loop` with `break`.", toLoop(node, block, tree));
    },
  },
});

function toLoop(node: While, block: Begin, tree: Tree): Edit[] | null {
  if (jumpsOf(node.body).some(({ kind }) => kind === "next")) return null;
  const exit = node.negated ? "break if" : "break unless";
  const end = insertAfter(node, "\nend");
  if (hasClauses(block)) {
    return [
      insertBefore(block, "loop do\n"),
      replace({ start: block.end, end: node.keyword.end }, `\n${exit}`),
      end,
    ];
  }
  const gap = isSingleLine(between(block.body, block.close), tree) ? "\n" : "";
  return [
    replace(block.keyword, "loop do"),
    replace(span(block.close, node.keyword), gap + exit),
    end,
  ];
}
