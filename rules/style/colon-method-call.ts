import { chainRoot, defineRule, replace } from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

export default defineRule({
  name: "Style/ColonMethodCall",
  tier: "gate",
  fix: "safe",
  why: "`::` suggests a constant. A dot says that a method is called.",
  bad: "File::read(path)",
  good: "File.read(path)",
  fixSafety: "Both spellings are the same call, so the fix assumes nothing.",
  nodes: {
    call(call, { report }) {
      const { operator, method } = call;
      if (operator?.text !== "::" || /^[A-Z]/.test(method) || isJavaPackage(chainRoot(call))) {
        return;
      }
      report(operator, "Call a method with a dot.", replace(operator, "."));
    },
  },
});

/** JRuby spells Java's types as `Java::int`. */
function isJavaPackage(root: Node): boolean {
  return root.kind === "constant" && !root.operator && root.name.text === "Java";
}
