import { contains, defineRule, onNodes, span } from "../../src/lint/index.js";
import type { Range } from "../../src/syntax/index.js";

const LIMIT = 3;

/** The constructs around the one being visited, from the outermost in. */
const openConstructs = (): Range[] => [];

export default defineRule({
  name: "Metrics/BlockNesting",
  tier: "advice",
  why: "With conditions, loops and `rescue` more than 3 deep, the reader loses track of when a line runs. Blocks and a trailing `if` do not count.",
  bad: "if paid?\n  if packed?\n    while waiting?\n      late? ? call : wait\n    end\n  end\nend",
  good: "return unless paid? && packed?\n\nwhile waiting?\n  late? ? call : wait\nend",
  nodes: onNodes(
    ["if", "case", "caseIn", "while", "for", "rescue", "rescueModifier"],
    (node, { analyze, report }) => {
      if (node.kind === "if" && (node.form === "elsif" || node.form === "modifier")) return;
      const range = node.kind === "rescueModifier" ? span(node.keyword, node.fallback) : node;
      const open = analyze(openConstructs);
      while (open.length > 0 && !contains(open.at(-1) ?? range, range)) open.pop();
      open.push(range);
      // What lies deeper still is part of this offense.
      if (open.length === LIMIT + 1) {
        report(range, `This is nested ${LIMIT + 1} levels deep; the limit is ${LIMIT}.`);
      }
    },
  ),
});
