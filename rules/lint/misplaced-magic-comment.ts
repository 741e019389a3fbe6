import { defineRule } from "../../src/lint/index.js";
import { copMagicComments, openingMagicComments } from "../shared/cop-magic-comments.js";

/** Tells a real setting from prose such as `# encoding: the name of a character set`. */
const ENCODING =
  /^(?:utf-?\d.*|(?:us-)?ascii(?:-8bit)?|binary|locale|iso-?\d.*|(?:windows-|cp|ibm)\d+j?|shift_jis|sjis|euc-?[a-z]{2}.*|big5.*|gb[k\d]+|koi8-[ru]|mac[a-z]+|tis-620)$/;

export default defineRule({
  name: "Lint/MisplacedMagicComment",
  tier: "gate",
  inTemplates: "never",
  why: "Ruby ignores an encoding comment below the top of the file, `frozen_string_literal` after any code, and a shebang below the first line.",
  bad: 'require "json"\n# frozen_string_literal: true',
  good: '# frozen_string_literal: true\nrequire "json"',
  file(context) {
    const { analyze, comments, lines, report } = context;
    const opening = openingMagicComments(context);
    for (const magic of analyze(copMagicComments)) {
      const { comment, settings, isLeading, line } = magic;
      // A second `#` marks an example in documentation.
      if (comment.text.includes("#", 1)) continue;
      const isAtTop = line === 1 || opening.includes(magic);
      if (comment.ownLine && !isAtTop && ENCODING.test(settings.get("encoding") ?? "")) {
        report(comment, "Ruby reads the encoding only at the top of the file.");
      } else if (!isLeading && settings.has("frozen_string_literal")) {
        report(comment, "Ruby ignores `frozen_string_literal` after any code.");
      }
    }
    const next = opening.length > 0 ? comments[opening.length] : undefined;
    if (next?.text.startsWith("#!") && next.start === lines.startOf(opening.length + 1)) {
      report(next, "Move this shebang to the top, or the system will not see it.");
    }
  },
});
