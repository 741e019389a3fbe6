import {
  branchBodies,
  enclosing,
  findAll,
  isKind,
  lastStatement,
  pairsOf,
  type Context,
} from "../../../src/lint/index.js";
import type { Body, Call, Class, Def, Node, Tree } from "../../../src/syntax/index.js";

/** What each method of a class returns, and what each of its variables is given, by name. */
export type Definitions = ReadonlyMap<string, readonly Node[]>;

const knownOf = (): Map<Class, Definitions> => new Map();

/** The definitions of the class around the node. Each class is searched once. */
export function definitionsAround(node: Node, { analyze }: Context): Definitions {
  const owner = enclosing(node, ["class"]);
  if (!owner) return new Map();
  const known = analyze(knownOf);
  const definitions = known.get(owner) ?? findDefinitions(owner);
  known.set(owner, definitions);
  return definitions;
}

/** A file that never says `params` has no input to follow. */
export function mentionsParams({ text }: Tree): boolean {
  return text.includes("params");
}

/** The method or variable that a chain without blocks starts from: `a` in `a.b[c]`. */
export function rootName(node: Node): string | null {
  let root = node;
  while (root.kind === "call" && root.receiver && !root.block) root = root.receiver;
  if (root.kind === "call") return root.block ? null : root.method;
  return isKind(root, ["local", "instanceVariable"]) ? root.name.text : null;
}

/** Whether the chain starts from `params`, or from a method or variable that holds a part of it. */
export function isInput(node: Node, definitions: Definitions): boolean {
  const name = rootName(node);
  if (name === null) return false;
  return (
    name === "params" || !!definitions.get(name)?.some((value) => rootName(value) === "params")
  );
}

/** The arguments, with each hash replaced by its values. */
export function passedValues(call: Call): Node[] {
  return call.arguments.flatMap((argument) =>
    argument.kind === "hash" ? pairsOf(argument).map(({ value }) => value) : [argument],
  );
}

function findDefinitions(owner: Class): Definitions {
  const definitions = new Map<string, Node[]>();
  for (const node of findAll(owner, ["def", "assignment"])) {
    const { text } = node.kind === "def" ? node.name : node.target.name;
    const values = definitions.get(text) ?? [];
    values.push(...(node.kind === "def" ? resultsOf(node) : [node.value]));
    definitions.set(text, values);
  }
  return definitions;
}

function resultsOf(def: Def): Node[] {
  const returned = findAll(def.body, ["return"]).flatMap(({ arguments: values }) => values);
  return [...returned, ...lastValues(def.body)];
}

function lastValues(body: Body): Node[] {
  const last = lastStatement(body);
  if (isKind(last, ["if", "case"])) return branchBodies(last).flatMap(lastValues);
  return last ? [last] : [];
}
