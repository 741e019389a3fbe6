import {
  defineRule,
  enclosing,
  findAncestor,
  isBlockOf,
  isCall,
  isClassConstructor,
  replace,
  SCOPE_KINDS,
  unsafe,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

const DEFINING_METHODS = ["class_eval", "module_eval", "class_exec", "module_exec", "refine"];

export default defineRule({
  name: "Style/Alias",
  tier: "gate",
  fix: "safe",
  rewrites: ["alias", "alias_method"],
  why: "`alias_method` is an ordinary method: it acts on `self`, where `alias` acts on whatever class surrounds it in the text.",
  bad: "class Cart\n  alias total sum\nend",
  good: "class Cart\n  alias_method :total, :sum\nend",
  differs:
    "There is no fix at the top level, where `alias_method` does not exist. A quoted name keeps its quotes.",
  fixSafety:
    "The fix is unsafe in a method, and in a block other than that of `class_eval`, `Class.new` and their kin, where `self` may not be the module that `alias` acts on. It assumes that nothing uses the result, which was `nil` and becomes the new name.",
  nodes: {
    alias(node, { report, text }) {
      if (node.newName.kind !== "symbol" || findAncestor(node, isInstanceMethod)) return;
      if (isBlockOf(enclosing(node, ["class", "module", "def", "block"]), "instance_eval")) return;
      const symbol = (name: Node): string =>
        `${name.kind === "symbol" && name.form === "name" ? ":" : ""}${text(name)}`;
      const edit = replace(node, `alias_method ${symbol(node.newName)}, ${symbol(node.oldName)}`);
      const scope = enclosing(node, [...SCOPE_KINDS, "block"]);
      report(node.keyword, "Use `alias_method`.", scope && unsafe(edit, !isModuleBody(scope)));
    },
  },
});

function isInstanceMethod(node: Node): boolean {
  return node.kind === "def" && !node.receiver;
}

/** Only in the body of a class or module is `self` sure to be the module that `alias` acts on. */
function isModuleBody(scope: Node): boolean {
  if (scope.kind !== "block") return scope.kind !== "def";
  return isCall(scope.parent, DEFINING_METHODS) || isClassConstructor(scope.parent);
}
