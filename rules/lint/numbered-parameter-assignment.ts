import { defineRule, isKind } from "../../src/lint/index.js";

const WRITERS = ["assignment", "operatorAssignment", "targets", "splat", "for", "rescue"] as const;

export default defineRule({
  name: "Lint/NumberedParameterAssignment",
  tier: "gate",
  why: "`_1` to `_9` are a block's numbered parameters, and cannot be assigned from Ruby 3.0. Names such as `_0` and `_10` look as if they were.",
  bad: "_0 = rows.first",
  good: "header = rows.first",
  nodes: {
    variableTarget(target, { report }) {
      const { name, parent } = target;
      if (!/^_\d+$/.test(name.text) || !isKind(parent, WRITERS)) return;
      report(
        parent.kind === "assignment" ? parent : target,
        `\`${name.text}\` reads as a numbered parameter. Choose another name.`,
      );
    },
  },
});
