import { defineRule, isToolComment, magicSettings, replace, unsafe } from "../../src/lint/index.js";

export default defineRule({
  name: "Style/BlockComments",
  tier: "gate",
  inTemplates: "withinTag",
  fix: "safe",
  why: "`=begin` cannot be indented, and the lines after it look like code in a diff or a search.",
  bad: "=begin\nPrices are in cents.\n=end",
  good: "# Prices are in cents.",
  differs: "The fix keeps any words after `=end`.",
  fixSafety:
    "The fix is unsafe when a line of the block would become a magic comment, or an instruction to a linter, type checker or coverage tool.",
  file({ comments, report }) {
    for (const comment of comments) {
      if (comment.form !== "block") continue;
      const text = toLineComments(comment.text);
      const wakesUp = text.split("\n").some(isInstruction);
      report(comment, "Use `#` comments.", unsafe(replace(comment, text), wakesUp));
    }
  },
});

/** What Ruby or a linter acts on in a `#` comment. */
function isInstruction(line: string): boolean {
  return magicSettings(line).size > 0 || isToolComment({ form: "line", text: line });
}

function toLineComments(block: string): string {
  const lines = block.trimEnd().split("\n");
  const wordsAfter = (keyword: string, line = ""): string[] => {
    const words = line.slice(keyword.length).trim();
    return words ? [words] : [];
  };
  return [
    ...wordsAfter("=begin", lines[0]),
    ...lines.slice(1, -1),
    ...wordsAfter("=end", lines.at(-1)),
  ]
    .map((line) => `# ${line}`.trimEnd())
    .join("\n");
}
