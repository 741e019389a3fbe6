import {
  between,
  defineRule,
  findAll,
  isSingleLine,
  nextStatement,
  replace,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Style/Semicolon",
  tier: "gate",
  fix: "safe",
  why: "A statement after a semicolon is easy to overlook.",
  bad: '"Row #{count += 1; count}"',
  good: 'count += 1\n"Row #{count}"',
  differs:
    "Only one between two statements inside an interpolation is reported. The printer removes the others. The fix does not indent.",
  nodes: {
    interpolation(node, { report, text, tree }) {
      if (!text(node).includes(";")) return;
      for (const { statements } of findAll(
        node,
        ["body"],
        ({ kind }) => kind === "interpolation",
      )) {
        for (const statement of statements) {
          const next = nextStatement(statement);
          const gap = next && between(statement, next);
          if (!gap || !isSingleLine(gap, tree)) continue;
          const start = tree.text.indexOf(";", gap.start);
          report(
            { start, end: start + 1 },
            "Give each statement its own line.",
            replace(gap, "\n"),
          );
        }
      }
    },
  },
});
