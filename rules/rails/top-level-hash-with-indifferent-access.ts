import {
  definedConstants,
  defineRule,
  enclosing,
  insertBefore,
  ownerOf,
  soleStatement,
  unsafe,
} from "../../src/lint/index.js";
import type { Constant } from "../../src/syntax/index.js";

const NAME = "HashWithIndifferentAccess";

export default defineRule({
  name: "Rails/TopLevelHashWithIndifferentAccess",
  tier: "named",
  plugin: "standard-rails",
  severity: "warning",
  requires: { railties: ">= 5.1" },
  fix: "safe",
  rewrites: [],
  why: "The class lives in `ActiveSupport`. Its top-level name is kept only for old code.",
  bad: "HashWithIndifferentAccess.new(size: 2)",
  good: "ActiveSupport::HashWithIndifferentAccess.new(size: 2)",
  fixSafety:
    "The fix assumes that the name stands for Active Support's class. It is unsafe in a file that defines or opens a constant of that name, or an `ActiveSupport`.",
  nodes: {
    constant(constant, { report, analyze }) {
      if (constant.name.text !== NAME || constant.scope || copTakesForOwnClass(constant)) return;
      const edit = insertBefore(constant.name, "ActiveSupport::");
      const isShadowed = [NAME, "ActiveSupport"].some((name) =>
        analyze(definedConstants).has(name),
      );
      report(constant, `Use \`ActiveSupport::${NAME}\`.`, unsafe(edit, isShadowed));
    },
  },
});

/** The name, the superclass or the whole body of a class within a module. */
function copTakesForOwnClass(constant: Constant): boolean {
  const owner = ownerOf(constant);
  if (owner?.kind !== "class" || !enclosing(owner, ["module"])) return false;
  return constant.parent === owner || soleStatement(owner) === constant;
}
