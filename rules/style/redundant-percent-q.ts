import { between, defineRule, replace } from "../../src/lint/index.js";

/** A backslash that escapes anything but another backslash. */
const ESCAPE = /(?<!\\)(?:\\\\)*\\[^\\]/;

export default defineRule({
  name: "Style/RedundantPercentQ",
  tier: "gate",
  fix: "safe",
  why: "`%q` and `%Q` are of use only where plain quotes would need escapes.",
  bad: "%q(draft)",
  good: '"draft"',
  differs: "A string is accepted where quotes would start or stop an interpolation of `#@name`.",
  fixSafety: "The quotes are chosen so that the string stays the same, so the fix assumes nothing.",
  nodes: {
    string(node, { report, text }) {
      const { open, close } = node;
      if (!open || !close || open.text.length < 3) return;
      const quote = quoteFor(open.text.startsWith("%Q"), text(between(open, close)));
      if (!quote) return;
      report(node, `Use quotes instead of \`${open.text.slice(0, 2)}\`.`, [
        replace(open, quote),
        replace(close, quote),
      ]);
    },
  },
});

/** The quote between which the contents mean the same, if there is one. */
function quoteFor(interpolates: boolean, contents: string): string | null {
  const isInert = !ESCAPE.test(contents) && !/#[{@$]/.test(contents);
  const fitsDouble = !contents.includes('"') && (interpolates || isInert);
  const fitsSingle = !contents.includes("'") && (interpolates ? isInert : !ESCAPE.test(contents));
  if (fitsDouble && (interpolates || !fitsSingle)) return '"';
  return fitsSingle ? "'" : null;
}
