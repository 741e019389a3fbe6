import {
  constantDefinitions,
  contains,
  defineRule,
  hasClauses,
  isKind,
  isSame,
  ownerOf,
  replace,
  unsafe,
  withoutParentheses,
  type Context,
} from "../../src/lint/index.js";
import { type Class, type Constant, type Module } from "../../src/syntax/index.js";

export default defineRule({
  name: "Style/ClassMethods",
  tier: "gate",
  fix: "safe",
  why: "`def self.` needs no change when the class is renamed.",
  bad: "class Cart\n  def Cart.build\n    new\n  end\nend",
  good: "class Cart\n  def self.build\n    new\n  end\nend",
  fixSafety:
    "The fix assumes that the name means the class around it. It is unsafe when the file defines a constant of the same name inside that class.",
  nodes: {
    def(def, context) {
      const { report } = context;
      const receiver = withoutParentheses(def.receiver);
      if (receiver?.kind !== "constant") return;
      const owner = ownerOf(def);
      if (!isKind(owner, ["class", "module"]) || hasClauses(owner)) return;
      if (isSame(receiver, owner.path)) {
        report(
          receiver.name,
          "Use `self`.",
          unsafe(replace(receiver, "self"), holdsNamesake(owner, receiver, context)),
        );
      }
    },
  },
});

/** Within `module Bench`, that name means `Bench::Bench` if there is one. */
function holdsNamesake(owner: Class | Module, constant: Constant, { analyze }: Context): boolean {
  let root = constant;
  while (root.scope?.kind === "constant") root = root.scope;
  if (root.operator) return false;
  const namesakes = analyze(constantDefinitions).get(root.name.text) ?? [];
  return namesakes.some((definition) => contains(owner.body, definition));
}
