import {
  defineRule,
  hasClauses,
  isKind,
  isSame,
  ownerOf,
  replace,
  withoutParentheses,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Style/ClassMethods",
  tier: "gate",
  fix: "safe",
  why: "`def self.` needs no change when the class is renamed.",
  bad: "class Cart\n  def Cart.build\n    new\n  end\nend",
  good: "class Cart\n  def self.build\n    new\n  end\nend",
  nodes: {
    def(def, { report }) {
      const receiver = withoutParentheses(def.receiver);
      if (receiver?.kind !== "constant") return;
      const owner = ownerOf(def);
      if (!isKind(owner, ["class", "module"]) || hasClauses(owner)) return;
      if (isSame(receiver, owner.path)) {
        report(receiver.name, "Use `self`.", replace(receiver, "self"));
      }
    },
  },
});
