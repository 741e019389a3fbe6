import {
  ancestors,
  defineRule,
  findPair,
  isCall,
  isKind,
  literalText,
  onCalls,
  removeArgument,
  removeElement,
} from "../../src/lint/index.js";
import type { Call, Node } from "../../src/syntax/index.js";
import { ASSOCIATION_MACROS, associationName, associationOption } from "./shared/associations.js";
import { underscore } from "./shared/inflections.js";
import { macroOptionsOf } from "./shared/models.js";

export default defineRule({
  name: "Rails/RedundantForeignKey",
  tier: "named",
  plugin: "standard-rails",
  why: "Rails works this foreign key out by itself. Naming it also stops Rails from finding the inverse association.",
  bad: "class Kite < ApplicationRecord\n  belongs_to :shop, foreign_key: :shop_id\nend",
  good: "class Kite < ApplicationRecord\n  belongs_to :shop\nend",
  fix: "unsafe",
  fixSafety:
    "Always unsafe: Rails may then find the inverse association, and so hand out a record that is already loaded in place of running a query.",
  calls: onCalls(ASSOCIATION_MACROS, (call, { report }) => {
    const options = macroOptionsOf(call);
    const pair = findPair(options, "foreign_key");
    if (
      !options ||
      !pair ||
      call.receiver ||
      call.arguments.length !== 2 ||
      associationName(call) === null
    )
      return;
    const owner = keyOwnerOf(call);
    if (owner === null || literalText(pair.value) !== `${owner}_id`) return;
    const isAlone = options.elements.length === 1 && !options.braces;
    report(
      pair,
      "This is the foreign key that Rails would choose.",
      isAlone ? removeArgument(call, options) : removeElement(pair, options.elements),
    );
  }),
});

/** What Rails puts before `_id`. */
function keyOwnerOf(association: Call): string | null {
  if (association.method === "belongs_to") return associationName(association);
  const role = associationOption(association, "as");
  if (role) return literalText(role);
  const name = copClassNameAround(association);
  return name && underscore(name);
}

/** The last name of the innermost class. The cop gives up at a block, even the association's own. */
function copClassNameAround(association: Call): string | null {
  const { block } = association;
  const names = [...(block ? [block] : []), ...ancestors(association)].flatMap(namesGivenBy);
  return names.includes(null) ? null : (names[0] ?? "Object");
}

/** Null for a block that may run in any class. */
function namesGivenBy(node: Node): (string | null)[] {
  if (isKind(node, ["class", "module"])) return [node.path.name.text];
  if (node.kind === "singletonClass") return [""];
  if (node.kind !== "block" || node.implicit) return [];
  const call = node.parent;
  if (isCall(call, "class_eval")) {
    if (!call.receiver) return [];
    return [call.receiver.kind === "constant" ? call.receiver.name.text : null];
  }
  const target = call?.parent?.kind === "assignment" ? call.parent.target : null;
  const isNamed =
    target?.kind === "constantTarget" &&
    isCall(call, "new", { receiver: ["Class", "Module"], arguments: 0 });
  return [isNamed ? target.name.text : null];
}
