import { defineRule, isCall, replace, span } from "../../src/lint/index.js";
import type { Call, Node } from "../../src/syntax/index.js";
import { environmentAsked } from "./shared/rails-readers.js";

export default defineRule({
  name: "Rails/EnvLocal",
  tier: "named",
  plugin: "standard-rails",
  fix: "unsafe",
  why: "Since Rails 7.1, development and test have one name.",
  bad: "seed if Rails.env.development? || Rails.env.test?",
  good: "seed if Rails.env.local?",
  fixSafety:
    "Always unsafe, though the answer is the same in a running application: `Rails.env` is read once instead of twice, and a test that stubs `development?` or `test?` has no hold on `local?`.",
  differs: "The fix keeps the `::` of `::Rails`, and is left out where it would lose a comment.",
  requires: { railties: ">= 7.1" },
  nodes: {
    logical({ form, left, right }, { report, text }) {
      const previous = left.kind === "logical" && left.form === form ? left.right : left;
      const [one, other] = form === "or" ? [previous, right] : [negated(previous), negated(right)];
      const environment = localEnvironment(one, other) ?? localEnvironment(other, one);
      if (!environment) return;
      const both = span(previous, right);
      const local = `${form === "or" ? "" : "!"}${text(environment)}.local?`;
      report(both, `Use \`${local}\`.`, replace(both, local));
    },
  },
});

function negated(node: Node): Node | null {
  return isCall(node, "!") ? node.receiver : null;
}

function localEnvironment(development: Node | null, test: Node | null): Call | null {
  return environmentAsked(test, "test?") && environmentAsked(development, "development?");
}
