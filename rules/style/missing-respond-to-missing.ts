import { defineRule, enclosing, findAll, isKind, NAMESPACE_KINDS } from "../../src/lint/index.js";
import type { Def } from "../../src/syntax/index.js";

export default defineRule({
  name: "Style/MissingRespondToMissing",
  tier: "gate",
  why: "Without `respond_to_missing?`, `respond_to?` and `method` deny the methods that `method_missing` provides.",
  bad: "class Proxy\n  def method_missing(name, *arguments)\n    @target.send(name, *arguments)\n  end\nend",
  good: "class Proxy\n  def method_missing(name, *arguments)\n    @target.send(name, *arguments)\n  end\n\n  def respond_to_missing?(name, all)\n    @target.respond_to?(name, all)\n  end\nend",
  nodes: {
    def(def, { report }) {
      if (def.name.text !== "method_missing") return;
      const scope = enclosing(def, NAMESPACE_KINDS) ?? def.parent ?? def;
      const isCounterpart = ({ name, receiver }: Def): boolean =>
        name.text === "respond_to_missing?" && !receiver === !def.receiver;
      if (findAll(scope, ["def"], (node) => isKind(node, NAMESPACE_KINDS)).some(isCounterpart)) {
        return;
      }
      report(def, "Define `respond_to_missing?` too.");
    },
  },
});
