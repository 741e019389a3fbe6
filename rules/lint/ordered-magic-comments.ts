import { defineRule, swap } from "../../src/lint/index.js";
import { copMagicComments } from "../shared/cop-magic-comments.js";

export default defineRule({
  name: "Lint/OrderedMagicComments",
  tier: "gate",
  inTemplates: "never",
  fix: "unsafe",
  why: "Ruby reads an encoding comment only on the first line, or right below a shebang.",
  bad: "# frozen_string_literal: true\n# encoding: ascii",
  good: "# encoding: ascii\n# frozen_string_literal: true",
  fixSafety:
    "Always unsafe: the encoding takes effect once it is on the first line, which changes the file's strings.",
  file({ analyze, report, tree }) {
    const magic = analyze(copMagicComments);
    const index = magic.findIndex(({ settings }) => settings.has("encoding"));
    const [above, encoding] = [magic[index - 1], magic[index]];
    if (!above || !encoding?.isLeading) return;
    const fix = swap(above.comment, encoding.comment, tree);
    report(encoding.comment, "The encoding comes before the other magic comments.", fix);
  },
});
