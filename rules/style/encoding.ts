import {
  defineRule,
  emacsSettings,
  magicSettings,
  remove,
  replace,
  unsafe,
  wholeLines,
  type Context,
  type Edit,
} from "../../src/lint/index.js";
import type { Comment } from "../../src/syntax/index.js";
import { openingMagicComments } from "../shared/cop-magic-comments.js";

export default defineRule({
  name: "Style/Encoding",
  tier: "gate",
  inTemplates: "never",
  fix: "safe",
  why: "Ruby reads a file as UTF-8 unless told otherwise, so the comment adds nothing.",
  bad: '# encoding: utf-8\nputs "café"',
  good: 'puts "café"',
  differs: "An editor's comment that would be left empty is removed.",
  fixSafety:
    "The fix is unsafe when the next line names another encoding, which would move up and take effect. It assumes that Ruby is not started with `-K`.",
  file(context) {
    const { lines, report } = context;
    for (const { comment, settings, line } of openingMagicComments(context)) {
      if (settings.get("encoding") !== "utf-8") continue;
      // An encoding on the next line would move up, and take effect.
      const next = magicSettings(lines.textOf(line + 1)).get("encoding");
      const uncovers = next !== undefined && next !== "utf-8";
      report(
        comment,
        "UTF-8 is already the default.",
        unsafe(removeEncoding(comment, context), uncovers),
      );
    }
  },
});

function removeEncoding(comment: Comment, { tree }: Context): Edit {
  const others = (settings: string[] = []): string[] =>
    settings
      .map((setting) => setting.trim())
      .filter((setting) => setting !== "" && !/^(?:fileen|en)?coding\b/.test(setting));
  const emacs = others(emacsSettings(comment.text) ?? []);
  if (emacs.length > 0) return replace(comment, `# -*- ${emacs.join("; ")} -*-`);
  const vim = others(/vim:(.+)/.exec(comment.text)?.[1]?.split(","));
  if (vim.length > 0) return replace(comment, `# vim: ${vim.join(", ")}`);
  let { end } = wholeLines(comment, tree);
  while (comment.start === 0 && tree.text[end] === "\n") end++;
  return remove({ start: comment.start, end });
}
