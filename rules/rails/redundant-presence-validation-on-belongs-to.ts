import {
  argumentsRange,
  defineRule,
  findPair,
  hasClauses,
  heredocsIn,
  indentationOf,
  insertAfter,
  isCall,
  isKind,
  isPlainStatement,
  isSymbol,
  literalText,
  pairsOf,
  removeElement,
  removeStatement,
  replace,
  type Context,
  type Correction,
} from "../../src/lint/index.js";
import type { Call, HashLiteral, Node, Pair } from "../../src/syntax/index.js";
import { associationOption } from "./shared/associations.js";
import { macroOptionsOf } from "./shared/models.js";

/** These only say when and how the validators beside them run. */
const MODIFIERS = ["allow_blank", "allow_nil", "if", "on", "strict", "unless"];

export default defineRule({
  name: "Rails/RedundantPresenceValidationOnBelongsTo",
  tier: "named",
  plugin: "standard-rails",
  requires: { railties: ">= 5.0" },
  why: "Since Rails 5 a `belongs_to` checks by itself that its record is there. A second check gives a second error message.",
  bad: "class Kite < ApplicationRecord\n  belongs_to :shop\n  validates :shop, presence: true\nend",
  good: "class Kite < ApplicationRecord\n  belongs_to :shop\nend",
  differs: "The fix keeps a comment, or other code, on the line that it removes.",
  fix: "unsafe",
  fixSafety:
    'Always unsafe: the error changes from "can\'t be blank" to "must exist", and an app that turns `belongs_to_required_by_default` off loses the check.',
  calls: {
    validates(call, context) {
      const options = macroOptionsOf(call);
      const presence = options && plainPresenceIn(options);
      const attributes = call.arguments.slice(0, -1);
      if (
        !options ||
        !presence ||
        call.receiver ||
        call.block ||
        !attributes.every((node) => isSymbol(node))
      )
        return;
      const associations = belongsTosBeside(call);
      const covered = attributes.filter((attribute) => {
        const association = associations.find((each) =>
          isKnownAs(each, literalText(attribute) ?? ""),
        );
        return association && !isOptional(association);
      });
      if (covered.length === 0) return;
      const names = covered.map(literalText).join("`, `");
      context.report(
        presence,
        `\`belongs_to\` already requires \`${names}\`.`,
        withoutCheck(call, options, presence, covered, context),
      );
    },
  },
});

/** `presence: true`, unless other options make it more than what `belongs_to` checks. */
function plainPresenceIn(options: HashLiteral): Pair | null {
  const presence = findPair(options, "presence");
  if (presence?.value.kind !== "true" || findPair(options, "if")) return null;
  if (isKind(findPair(options, "strict")?.value, ["true", "constant"])) return null;
  const others = pairsOf(options).filter((pair) => pair !== presence);
  const isValidator = ({ key }: Pair): boolean =>
    isSymbol(key) && !isSymbol(key, [...MODIFIERS, "presence"]);
  return others.length === 0 || others.some(isValidator) ? presence : null;
}

function belongsTosBeside({ parent }: Call): Call[] {
  if (parent?.kind !== "body") return [];
  // The cop does not look into a plain `begin … end`.
  if (parent.parent?.kind === "begin" && !hasClauses(parent.parent)) return [];
  return parent.statements.filter((node) =>
    isCall(node, "belongs_to", { receiver: false, block: false }),
  );
}

/** By its own name, or by that of its foreign key. */
function isKnownAs(association: Call, attribute: string): boolean {
  const [name] = association.arguments;
  if (!attribute.endsWith("_id")) return isSymbol(name, attribute);
  const key = association.arguments
    .map((argument) => findPair(argument, "foreign_key"))
    .find(Boolean);
  return key ? isSymbol(key.value, attribute) : isSymbol(name, attribute.slice(0, -"_id".length));
}

function isOptional(association: Call): boolean {
  return (
    associationOption(association, "optional")?.kind === "true" ||
    associationOption(association, "required")?.kind === "false"
  );
}

function withoutCheck(
  call: Call,
  options: HashLiteral,
  presence: Pair,
  covered: readonly Node[],
  { text, tree }: Context,
): Correction {
  const attributes = call.arguments.slice(0, -1);
  const kept = attributes.filter((attribute) => !covered.includes(attribute));
  const others = options.elements.filter((element) => element !== presence);
  if (kept.length === 0)
    return others.length === 0
      ? removeStatement(call, tree)
      : removeElement(presence, options.elements);
  const list = (nodes: readonly Node[]): string => nodes.map(text).join(", ");
  const shorten = replace(argumentsRange({ arguments: attributes }) ?? call, list(kept));
  if (others.length === 0) return shorten;
  if (!isPlainStatement(call) || heredocsIn(call, tree).length > 0) return null;
  return [
    shorten,
    insertAfter(call, `\n${indentationOf(call, tree)}validates ${list([...covered, ...others])}`),
  ];
}
