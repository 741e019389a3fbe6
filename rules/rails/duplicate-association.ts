import { defineRule } from "../../src/lint/index.js";
import type { Call, Node } from "../../src/syntax/index.js";
import { ASSOCIATION_MACROS, associationName, associationOption } from "./shared/associations.js";
import { isModelClass, macroOptionsOf, macrosOf, macrosSharing } from "./shared/models.js";

export default defineRule({
  name: "Rails/DuplicateAssociation",
  tier: "named",
  plugin: "standard-rails",
  severity: "warning",
  why: "A second association of the same name replaces the first. Two that differ in nothing but their names load the same records.",
  bad: "class Kite < ApplicationRecord\n  has_many :tails\n  has_many :tails, dependent: :destroy\nend",
  good: "class Kite < ApplicationRecord\n  has_many :tails, dependent: :destroy\nend",
  differs: "The two branches of an `if` are not compared.",
  nodes: {
    class(node, { report, text }) {
      if (!isModelClass(node)) return;
      const associations = macrosOf(node, ASSOCIATION_MACROS).filter(
        (call) => !call.receiver && associationName(call) !== null,
      );
      for (const call of macrosSharing(associations, associationName))
        report(call, `This model declares \`${associationName(call)}\` more than once.`);
      const classNameOf = (call: Call): string | null => {
        const className = soleClassName(call);
        return className && text(className);
      };
      for (const call of macrosSharing(associations, classNameOf))
        report(call, "Another association loads the same records under another name.");
    },
  },
});

/** A `class_name:` that is all the association says. Each `belongs_to` has a key of its own. */
function soleClassName(call: Call): Node | null {
  const isAlone = call.arguments.length === 2 && macroOptionsOf(call)?.elements.length === 1;
  return isAlone && call.method !== "belongs_to" ? associationOption(call, "class_name") : null;
}
