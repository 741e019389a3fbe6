import {
  countPinnedLines,
  defineRule,
  frozenStringSetting,
  replace,
} from "../../src/lint/index.js";

const MAGIC = "# frozen_string_literal: true";

export default defineRule({
  name: "Style/FrozenStringLiteralComment",
  tier: "named",
  inTemplates: "never",
  fix: "unsafe",
  minRuby: 2.3,
  why: "With this comment Ruby makes each string literal once, and raises an error when one is changed by accident.",
  bad: 'puts "Hello"',
  good: `${MAGIC}\n\nputs "Hello"`,
  fixSafety:
    "The fix is always unsafe: code that changes one of the file's string literals then raises `FrozenError`.",
  excludedPaths: /\.arb$/,
  file({ tree, comments, lines, report }) {
    if (comments.length === 0 && tree.program.body.statements.length === 0) return;
    if (frozenStringSetting(tree) !== null) return;
    const line = countPinnedLines(tree.text) + 1;
    const end = lines.endOf(line - 1);
    const fix =
      line === 1
        ? replace({ start: 0, end: 0 }, `${MAGIC}\n`)
        : replace({ start: end, end }, `\n${MAGIC}`);
    report({ start: 0, end: 1 }, `Start the file with \`${MAGIC}\`.`, fix);
  },
});
