import { defineRule, isSafeNavigation, isString } from "../../src/lint/index.js";
import { discard } from "./shared/discard.js";

export default defineRule({
  name: "Lint/RequireRelativeSelfPath",
  tier: "gate",
  fix: "unsafe",
  why: "A file that requires itself gains nothing, and runs twice if it is the program's entry point.",
  bad: 'require_relative "example"\nrequire_relative "helper"',
  good: 'require_relative "helper"',
  example: { path: "lib/example.rb" },
  differs: "The fix keeps the condition of a modifier.",
  fixSafety:
    "Always unsafe: another file was probably meant, and a script that ran twice then runs once.",
  calls: {
    require_relative(call, { report, path, tree }) {
      if (isSafeNavigation(call)) return;
      const name = path.slice(path.lastIndexOf("/") + 1);
      if (
        !name.endsWith(".rb") ||
        !isString(call.arguments[0], [name, name.slice(0, -".rb".length)])
      )
        return;
      report(call, "This file requires itself.", discard(call, tree));
    },
  },
});
