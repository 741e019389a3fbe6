import {
  frozenStringSetting,
  defineRule,
  isInterpolated,
  isSafeNavigation,
  isShellCommand,
  replace,
  unsafe,
  withoutBlock,
} from "../../src/lint/index.js";
import { isPlainCall } from "./shared/cop-calls.js";
import { targetsRails } from "./shared/rails-version.js";

export default defineRule({
  name: "Rails/StripHeredoc",
  tier: "named",
  plugin: "standard-rails",
  minRuby: 2.3,
  fix: "safe",
  rewrites: ["strip_heredoc", "literal"],
  why: "A heredoc that opens with `<<~` loses its indentation by itself, when the file is read.",
  bad: "notice = <<-TEXT.strip_heredoc\n  Closed today.\nTEXT",
  good: "notice = <<~TEXT\n  Closed today.\nTEXT",
  fixSafety:
    "`strip_heredoc` works on the finished string, and `<<~` on its source. So the fix is unsafe for a heredoc with an interpolation, an escape, a tab or a line of only spaces. Before Rails 6.0 it is also unsafe under `# frozen_string_literal: true`, as `strip_heredoc` gave a string that was not frozen.",
  differs:
    "The fix takes empty parentheses with it, and leaves a call that has arguments or stands on a later line.",
  calls: {
    strip_heredoc(call, { report, text, tree, project }) {
      const heredoc = call.receiver;
      if (heredoc?.kind !== "heredoc" || isShellCommand(heredoc) || isSafeNavigation(call)) return;
      const thaws = frozenStringSetting(tree) === true && !targetsRails(project, "6.0");
      const mayDiffer =
        thaws || isInterpolated(heredoc) || /[\\\t\f\v]|^ +\r?$/m.test(text(heredoc.content));
      const edit = replace(call, text(heredoc).replace(/^<<[-~]?/, "<<~"));
      // A call on a later line has the heredoc's text between it and the opener.
      const isFixable =
        isPlainCall(call, null, { arguments: 0 }) && call.end <= heredoc.content.start;
      report(
        withoutBlock(call),
        "Use `<<~` instead of `strip_heredoc`.",
        isFixable ? unsafe(edit, mayDiffer) : null,
      );
    },
  },
});
