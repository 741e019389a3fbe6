import {
  chainedCall,
  defineRule,
  isCall,
  isInteger,
  onCalls,
  replaceExpression,
  soleArgument,
  unsafe,
} from "../../src/lint/index.js";
import type { Call } from "../../src/syntax/index.js";

const PLAIN = { safeNavigation: false, block: false };

export default defineRule({
  name: "Style/DirEmpty",
  tier: "gate",
  fix: "safe",
  rewrites: ["entries", "children", "each_child", "size", "==", "!=", ">", "none?", "empty?"],
  minRuby: 2.4,
  why: "`Dir.empty?` stops at the first entry, and needs no allowance for `.` and `..`.",
  bad: "Dir.entries(path).size == 2",
  good: "Dir.empty?(path)",
  fixSafety:
    "The fix assumes that the path is no ordinary file, for which listing raises and `Dir.empty?` is false. It is unsafe with a splat.",
  calls: onCalls(["entries", "children", "each_child"], (listing, { report, text }) => {
    if (!isCall(listing, null, { ...PLAIN, receiver: "Dir" })) return;
    const path = soleArgument(listing);
    const test = emptinessTest(listing);
    if (!path || !test) return;
    const bang = test.method === "!=" || test.method === ">" ? "!" : "";
    const call = `${bang}${text(listing.receiver)}.empty?(${text(path)})`;
    report(
      test,
      "Use `Dir.empty?`.",
      unsafe(replaceExpression(test, call, bang || "primary"), path.kind === "splat"),
    );
  }),
});

function emptinessTest(listing: Call): Call | null {
  const next = chainedCall(listing);
  if (!isCall(next, null, { ...PLAIN, arguments: 0 })) return null;
  if (listing.method === "each_child") return next.method === "none?" ? next : null;
  if (listing.method === "children" && next.method === "empty?") return next;
  const comparison = next.method === "size" ? chainedCall(next) : null;
  if (!isCall(comparison, ["==", "!=", ">"], PLAIN)) return null;
  return isInteger(soleArgument(comparison), listing.method === "entries" ? 2 : 0)
    ? comparison
    : null;
}
