import { defineRule, isSymbol, literalText } from "../../src/lint/index.js";
import { COMMIT_CALLBACKS } from "./shared/callbacks.js";
import { macrosOf } from "./shared/models.js";

export default defineRule({
  name: "Rails/AfterCommitOverride",
  tier: "named",
  plugin: "standard-rails",
  why: "`after_create_commit` and its kin all add to the list of `after_commit`, which holds a method's name only once. A second declaration silently cancels the first.",
  bad: "class Kite < ApplicationRecord\n  after_create_commit :announce\n  after_update_commit :announce\nend",
  good: "class Kite < ApplicationRecord\n  after_commit :announce, on: %i[create update]\nend",
  differs: "The two branches of an `if` are not compared.",
  nodes: {
    class(node, { report }) {
      const seen = new Set<string | null>();
      for (const callback of macrosOf(node, COMMIT_CALLBACKS)) {
        const [method] = callback.arguments;
        if (!isSymbol(method)) continue;
        const name = literalText(method);
        if (seen.has(name))
          report(
            callback,
            `This cancels the earlier commit callback for \`${name}\`. Declare it once, with \`on:\`.`,
          );
        seen.add(name);
      }
    },
  },
});
