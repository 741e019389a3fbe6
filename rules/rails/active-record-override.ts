import { defineRule, enclosing, findNode } from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";
import { MODEL_PATHS } from "./shared/paths.js";

const PERSISTING = new Set(["create", "destroy", "save", "update"]);

/** The cop goes by the spelling, so `::ApplicationRecord` is not among them. */
const COP_SUPERCLASSES = new Set(["ApplicationRecord", "ActiveRecord::Base", "ActiveModel::Base"]);

export default defineRule({
  name: "Rails/ActiveRecordOverride",
  tier: "named",
  plugin: "standard-rails",
  severity: "warning",
  why: "Active Record has many ways to write a record, and most do not pass through an overridden `save`, `create`, `update` or `destroy`. A callback runs for all of them.",
  bad: "class Kite < ApplicationRecord\n  def save\n    trim_tail\n    super\n  end\nend",
  good: "class Kite < ApplicationRecord\n  before_save :trim_tail\nend",
  example: { path: "app/models/kite.rb" },
  paths: MODEL_PATHS,
  nodes: {
    def(def, { report, text }) {
      const name = def.name.text;
      if (def.receiver || !PERSISTING.has(name)) return;
      const superclass = enclosing(def, ["class"])?.superclass;
      if (!superclass || !COP_SUPERCLASSES.has(text(superclass)) || !findNode(def, isBareSuper))
        return;
      report(def, `Use a callback such as \`before_${name}\`, and leave \`${name}\` as it is.`);
    },
  },
});

function isBareSuper(node: Node): boolean {
  return node.kind === "super" && !node.open && node.arguments.length === 0;
}
