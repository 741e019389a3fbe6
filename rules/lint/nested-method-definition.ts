import {
  defineRule,
  enclosing,
  findAncestor,
  isCall,
  isClassConstructor,
  withoutParentheses,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

const EVALUATORS = new Set([
  "class_eval",
  "class_exec",
  "instance_eval",
  "instance_exec",
  "module_eval",
  "module_exec",
]);

export default defineRule({
  name: "Lint/NestedMethodDefinition",
  tier: "gate",
  why: "A `def` inside a method is not local to it. It defines a method on the class, again on every call.",
  bad: "def total\n  def tax\n    subtotal * rate\n  end\n  subtotal + tax\nend",
  good: "def total\n  tax = -> { subtotal * rate }\n  subtotal + tax.call\nend",
  differs: "A block of `class_eval` and its kin is also accepted after `&.`.",
  nodes: {
    def(def, { report }) {
      if (def.receiver && withoutParentheses(def.receiver).kind !== "self") return;
      if (!enclosing(def, ["def"]) || findAncestor(def, changesDefinee)) return;
      report(def, "Move this method out of the one around it, or use a lambda.");
    },
  },
});

function changesDefinee(node: Node): boolean {
  if (node.kind !== "block") return node.kind === "singletonClass";
  return isClassConstructor(node.parent) || isCall(node.parent, EVALUATORS);
}
