import { defineRule, enclosing, isKind, replace, unsafe } from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/TopLevelReturnWithArgument",
  tier: "gate",
  // A template is the body of a method.
  inTemplates: "never",
  fix: "safe",
  excludedPaths: /\.jb$/,
  why: "A `return` outside any method stops loading the file. Its value goes nowhere, and is no exit status.",
  bad: "return 1 unless enabled?",
  good: "return unless enabled?",
  fixSafety:
    "The fix assumes that the file is loaded, and not evaluated within a method. It is unsafe for any value but `nil`, `true` or `false`, which may have an effect or be meant as an exit status.",
  nodes: {
    return(node, { report }) {
      if (node.arguments.length === 0 || enclosing(node, ["def", "block"])) return;
      // Any other value may have an effect, or be meant as an exit status or a message.
      const mayMatter = !node.arguments.every((value) => isKind(value, ["nil", "true", "false"]));
      report(
        node,
        "At the top level, this value is ignored.",
        unsafe(replace(node, "return"), mayMatter),
      );
    },
  },
});
