import { defineRule } from "../../src/lint/index.js";
import { onAnchoredMatch } from "./shared/anchored-match.js";

export default defineRule({
  name: "Performance/StartWith",
  tier: "gate",
  fix: "unsafe",
  why: "`start_with?` tests for a fixed prefix faster than a regexp does, and reads better.",
  bad: "path.match?(/\\Aapp/)",
  good: 'path.start_with?("app")',
  differs:
    "There is no fix for `match` with a block, which `start_with?` would never run. The fix puts parentheses around an operation that becomes the receiver.",
  fixSafety: "Always unsafe: `start_with?` raises for `nil`, gives a boolean, and sets no `$~`.",
  calls: onAnchoredMatch("start_with?", (pattern) => /^\\A(.+)$/.exec(pattern)?.[1]),
});
