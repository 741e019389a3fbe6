import {
  defineRule,
  isBlockOf,
  onCalls,
  ownerOf,
  replace,
  soleStatement,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/RefinementImportMethods",
  tier: "gate",
  fix: "unsafe",
  minRuby: 3.1,
  why: "`include` and `prepend` in a refinement are deprecated in Ruby 3.1, and gone from 3.2.",
  bad: "refine String do\n  include Shouting\nend",
  good: "refine String do\n  import_methods Shouting\nend",
  fixSafety:
    "Always unsafe: `import_methods` copies only the module's own methods, and raises for one that is not written in Ruby.",
  calls: onCalls(["include", "prepend"], (call, { report }) => {
    const owner = ownerOf(call);
    if (call.receiver || !isBlockOf(owner, "refine") || soleStatement(owner) !== call) return;
    report(call.name, "Use `import_methods`.", replace(call.name, "import_methods"));
  }),
});
