import { defineRule, isSafeNavigation, remove, unsafe } from "../../src/lint/index.js";

export default defineRule({
  name: "Style/RedundantCurrentDirectoryInPath",
  tier: "gate",
  fix: "safe",
  rewrites: ["literal"],
  why: "`require_relative` already starts from the file's own folder.",
  bad: 'require_relative "./parser"',
  good: 'require_relative "parser"',
  fixSafety:
    "The fix is unsafe when an interpolation follows the `./`, since that may hold an absolute path.",
  calls: {
    require_relative(call, { report }) {
      const [path] = call.arguments;
      const first = path?.kind === "string" ? path.parts[0] : null;
      if (first?.kind !== "text" || isSafeNavigation(call)) return;
      const prefix = /^\.\/+/.exec(first.raw)?.[0];
      if (!prefix) return;
      const range = { start: first.start, end: first.start + prefix.length };
      // What is interpolated next may be an absolute path.
      report(range, "Remove `./`.", unsafe(remove(range), prefix === first.raw));
    },
  },
});
