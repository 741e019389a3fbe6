import {
  ancestors,
  defineRule,
  findPair,
  isCall,
  isKind,
  isSourceKeyword,
  isSymbol,
  onCalls,
  replace,
  STRING_KINDS,
  stringSource,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";
import { HAS_MACROS } from "./shared/associations.js";
import { macroOptionsOf } from "./shared/models.js";

export default defineRule({
  name: "Rails/ReflectionClassName",
  tier: "named",
  plugin: "standard-rails",
  why: "A constant under `class_name:` loads the other model while this one is being defined, which can go round in a circle. A string is looked up when it is first needed.",
  bad: "class Kite < ApplicationRecord\n  has_many :tails, class_name: Ribbon\nend",
  good: 'class Kite < ApplicationRecord\n  has_many :tails, class_name: "Ribbon"\nend',
  differs: "No fix is offered for a constant in capitals, which holds a name and is not one.",
  fix: "unsafe",
  fixSafety:
    "Always unsafe: the constant may hold another name than its own, and Rails looks a string up by other rules than Ruby does a constant.",
  calls: onCalls([...HAS_MACROS, "belongs_to"], (call, { report }) => {
    if (!isCall(call, null, { receiver: false, arguments: [2, 3] })) return;
    const pair = findPair(macroOptionsOf(call), "class_name");
    if (!pair || copTakesForName(pair.value)) return;
    const name = classNamedBy(pair.value);
    report(
      pair,
      "Give `class_name:` a string.",
      name === null ? null : replace(pair.value, stringSource(name)),
    );
  }),
});

function copTakesForName(value: Node): boolean {
  if (isCall(value, null, { block: false, safeNavigation: false }))
    return value.receiver?.kind !== "constant";
  if (value.kind !== "local") return isNameLiteral(value);
  const assignsName = (node: Node): boolean =>
    node.kind === "assignment" &&
    node.target.name.text === value.name.text &&
    isNameLiteral(node.value);
  return ancestors(value).some(({ children }) => children.some(assignsName));
}

function isNameLiteral(node: Node): boolean {
  return isKind(node, STRING_KINDS) || isSymbol(node) || isSourceKeyword(node, "__FILE__");
}

/** `Ribbon` for `Ribbon`, `Ribbon.name` and `Ribbon.to_s`. */
function classNamedBy(value: Node): string | null {
  const isAskedForName = isCall(value, ["name", "to_s"], {
    arguments: 0,
    block: false,
    safeNavigation: false,
  });
  const constant = isAskedForName ? value.receiver : value;
  if (constant?.kind !== "constant" || constant.operator) return null;
  return isAskedForName || /[a-z]/.test(constant.name.text) ? constant.name.text : null;
}
