import {
  defineRule,
  enclosing,
  findPair,
  hasClauses,
  isCall,
  isSymbol,
  literalText,
  onCalls,
  statementsOf,
  withoutBlock,
} from "../../src/lint/index.js";
import type { Call, Class, Module, Node } from "../../src/syntax/index.js";
import { FILTER_MACROS } from "./shared/controllers.js";
import { ACTION_PATHS } from "./shared/paths.js";

export default defineRule({
  name: "Rails/LexicallyScopedActionFilter",
  tier: "named",
  plugin: "standard-rails",
  why: "A filter that names an action from elsewhere is hard to follow, and one that names a misspelt or deleted action guards nothing. Define an inherited action again, with `super`.",
  bad: "class PetsController < ApplicationController\n  before_action :find_pet, only: :show\nend",
  good: "class PetsController < ApplicationController\n  before_action :find_pet, only: :show\n\n  def show\n  end\nend",
  example: { path: "app/controllers/pets_controller.rb" },
  paths: ACTION_PATHS,
  calls: onCalls(FILTER_MACROS, (call, { report }) => {
    const actions = actionsNamedBy(call);
    const owner = enclosing(call, ["class", "module"]);
    if (actions.length === 0 || !owner) return;
    const defined = actionsThatCopFinds(owner);
    const missing = actions.filter((action) => !defined.includes(action));
    if (missing.length === 0) return;
    const names = missing.map((action) => `\`${action}\``).join(", ");
    report(withoutBlock(call), `This ${owner.kind} does not define ${names}.`);
  }),
});

/** The cop reads only a call with one filter, and no option but `only:` or `except:`. */
function actionsNamedBy(call: Call): string[] {
  const [, options, extra] = call.arguments;
  if (call.receiver || extra || options?.kind !== "hash" || options.elements.length !== 1)
    return [];
  const value = findPair(options, ["only", "except"])?.value;
  const names = value?.kind === "array" ? value.elements : [value];
  return names.map(literalText).filter((name) => name !== null);
}

/** Those defined right in the body, with the last alias of each, and those delegated. */
function actionsThatCopFinds(owner: Class | Module): string[] {
  const statements = statementsOf(owner);
  if (statements.length === 1 || hasClauses(owner)) return [];
  const methods = statements.flatMap((node) =>
    node.kind === "def" && !node.receiver ? [node.name.text] : [],
  );
  const aliases = new Map(statements.flatMap(aliasMadeBy));
  return [
    ...methods,
    ...methods.flatMap((method) => aliases.get(method) ?? []),
    ...statements.flatMap(namesDelegatedBy),
  ];
}

function aliasMadeBy(node: Node): [oldName: string, newName: string][] {
  const isAliasMethod = isCall(node, "alias_method", { arguments: 2, block: false });
  const names =
    node.kind === "alias" ? [node.newName, node.oldName] : isAliasMethod ? node.arguments : [];
  const [newName, oldName] = symbolsOf(names);
  return newName && oldName ? [[oldName, newName]] : [];
}

function namesDelegatedBy(node: Node): string[] {
  if (!isCall(node, "delegate", { receiver: false, block: false })) return [];
  return findPair(node.arguments.at(-1), "to") ? symbolsOf(node.arguments.slice(0, -1)) : [];
}

/** None, unless all are symbols. */
function symbolsOf(nodes: readonly Node[]): string[] {
  return nodes.every((node) => isSymbol(node))
    ? nodes.flatMap((node) => literalText(node) ?? [])
    : [];
}
