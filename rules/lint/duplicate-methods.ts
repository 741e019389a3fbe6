import {
  ATTRIBUTE_MACROS,
  defineRule,
  enclosing,
  findOption,
  isCall,
  isFalsyLiteral,
  isRescued,
  isSame,
  isSymbol,
  literalText,
  onCalls,
  span,
  type Context,
} from "../../src/lint/index.js";
import { addIfNew, addToGroup } from "../../src/syntax/grouping.js";
import type { Call, Node } from "../../src/syntax/index.js";
import { heedsActiveSupport } from "../shared/active-support.js";
import { ownerKeyOf } from "./shared/method-owner.js";

/** The statements that define each name, in source order. */
const definitionsOf = (): Map<string, Node[]> => new Map();

const DELEGATORS = [
  "def_delegator",
  "def_instance_delegator",
  "def_delegators",
  "def_instance_delegators",
];

export default defineRule({
  name: "Lint/DuplicateMethods",
  tier: "gate",
  why: "A second definition of a method silently replaces the first. With `standard-rails`, `delegate` counts as one.",
  bad: "class Order\n  attr_reader :total\n\n  def total\n    lines.sum\n  end\nend",
  good: "class Order\n  def total\n    lines.sum\n  end\nend",
  differs:
    "Each file is checked by itself. Two anonymous classes, or the singleton classes of two different objects, may each define the same method. The block of `Class&.new` counts as a class. A `delegate` whose prefix is computed is passed over.",
  nodes: {
    def: (def, context) => define([def.name.text], def, context),
    alias: (alias, context) => define(aliased(alias.newName, alias.oldName), alias, context),
  },
  calls: {
    ...onCalls([...ATTRIBUTE_MACROS, ...DELEGATORS, "alias_method"], (call, context) => {
      if (!call.receiver) define(namesDefinedBy(call), call, context);
    }),
    delegate(call, context) {
      if (!call.receiver && heedsActiveSupport(context)) define(delegatedBy(call), call, context);
    },
  },
  file(context) {
    for (const [name, definitions] of context.analyze(definitionsOf)) {
      if (definitions.length > 1) reportRepeats(name, definitions, context);
    }
  },
});

function define(names: readonly string[], node: Node, { analyze }: Context): void {
  for (const name of names) addToGroup(analyze(definitionsOf), name, node);
}

/** `alias a a` only tells Ruby not to warn. */
function aliased(newName: Node | undefined, oldName: Node | undefined): string[] {
  if (!isSymbol(newName) || !isSymbol(oldName) || isSame(newName, oldName)) return [];
  return namesOf([newName]);
}

function namesDefinedBy({ method, arguments: values }: Call): string[] {
  const [first, second] = values;
  if (method === "alias_method") return aliased(first, second);
  if (DELEGATORS.includes(method)) {
    const names = namesOf(values);
    if (names.length < values.length) return [];
    return method.endsWith("s") ? names.slice(1) : names.slice(1).slice(-1);
  }
  const readers = namesOf(
    (method === "attr" ? values.slice(0, 1) : values).filter((value) => isSymbol(value)),
  );
  const writers = readers.map((name) => `${name}=`);
  if (method === "attr_writer") return writers;
  return method === "attr_accessor" || second?.kind === "true" ? [...readers, ...writers] : readers;
}

/** Active Support's `delegate :name, to: :owner, prefix: true`, where all is written out. */
function delegatedBy(call: Call): string[] {
  const target = literalText(findOption(call, "to")?.value);
  const names = namesOf(call.arguments);
  if (target === null || names.length < call.arguments.length - 1) return [];
  const option = findOption(call, "prefix")?.value;
  if (!option || isFalsyLiteral(option)) return names;
  const prefix = option.kind === "true" ? target : literalText(option);
  return prefix === null ? [] : names.map((name) => `${prefix}_${name}`);
}

function namesOf(values: readonly Node[]): string[] {
  return values.flatMap((value) => literalText(value) ?? []);
}

function reportRepeats(
  name: string,
  definitions: readonly Node[],
  { report, lines }: Context,
): void {
  const firsts = new Map<string, Node>();
  const excused = new Set<string>();
  for (const node of definitions) {
    if (!isCall(node, ATTRIBUTE_MACROS) && enclosing(node, ["if"])) continue;
    const owner = ownerKeyOf(node);
    if (owner === null) continue;
    const first = firsts.get(owner);
    if (!first) {
      firsts.set(owner, node);
      continue;
    }
    // One replacement under `rescue` and one under `ensure` pass as a fallback and a clean-up.
    const clause = clauseAround(node);
    if (clause && addIfNew(excused, `${clause} ${owner}`)) continue;
    const range = node.kind === "def" ? span(node.keyword, node.name) : node;
    report(range, `\`${name}\` is already defined on line ${lines.lineOf(first.start)}.`);
  }
}

function clauseAround(node: Node): "rescue" | "ensure" | null {
  for (let child = node; child.parent; child = child.parent) {
    if (isRescued(child.parent, child)) return "rescue";
    if ("ensure" in child.parent && child.parent.ensure) return "ensure";
  }
  return null;
}
