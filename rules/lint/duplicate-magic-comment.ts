import { defineRule, removeStatement, unsafe } from "../../src/lint/index.js";
import { copMagicComments } from "../shared/cop-magic-comments.js";

export default defineRule({
  name: "Lint/DuplicateMagicComment",
  tier: "gate",
  inTemplates: "never",
  fix: "safe",
  why: "Of two magic comments for the same setting, only one takes effect.",
  bad: "# frozen_string_literal: true\n# frozen_string_literal: true",
  good: "# frozen_string_literal: true",
  fixSafety:
    "The fix is unsafe where the comment sets something else as well, or gives `frozen_string_literal` another value, since the last one wins.",
  file({ analyze, report, tree }) {
    const firstValues = new Map<string, string>();
    for (const { comment, settings, isLeading } of analyze(copMagicComments)) {
      const key = settings.has("encoding") ? "encoding" : "frozen_string_literal";
      const value = settings.get(key);
      if (!isLeading || value === undefined) continue;
      if (!firstValues.has(key)) {
        firstValues.set(key, value);
        continue;
      }
      // The first encoding wins, but the last `frozen_string_literal`.
      const matters = settings.size > 1 || (key !== "encoding" && value !== firstValues.get(key));
      report(
        comment,
        `\`${key}\` is already set above.`,
        unsafe(removeStatement(comment, tree), matters),
      );
    }
  },
});
