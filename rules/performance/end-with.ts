import { defineRule } from "../../src/lint/index.js";
import { onAnchoredMatch } from "./shared/anchored-match.js";

export default defineRule({
  name: "Performance/EndWith",
  tier: "gate",
  fix: "unsafe",
  why: "`end_with?` tests for a fixed suffix faster than a regexp does, and reads better.",
  bad: "path.match?(/\\.rb\\z/)",
  good: 'path.end_with?(".rb")',
  fixSafety: "Always unsafe: `end_with?` raises for `nil`, gives a boolean, and sets no `$~`.",
  calls: onAnchoredMatch("end_with?", (pattern) => /^(.+)\\z$/.exec(pattern)?.[1]),
});
