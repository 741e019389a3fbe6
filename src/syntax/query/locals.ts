import { groupBy } from "../grouping.js";
import {
  walk,
  type Local,
  type Node,
  type Tree,
  type Variable,
  type VariableTarget,
} from "../index.js";
import type { Analyses } from "./analysis.js";
import { SCOPE_KINDS } from "./kinds.js";
import type { Matched } from "./names.js";
import { contains } from "./ranges.js";
import { enclosing, findAll, findNode } from "./search.js";

/** A read of the local variable with this name. */
export function isLocal(
  node: Node | null | undefined,
  name: string | null | undefined,
): node is Matched<Local> {
  return node?.kind === "local" && node.name.text === name;
}

/** Each read and write of the variable within `root`. */
export function usesOf(
  variable: Variable | null | undefined,
  root: Node,
): (Local | VariableTarget)[] {
  return findAll(root, ["local", "variableTarget"]).filter((use) => use.variable === variable);
}

/** Whether anything within `root` writes to the variable. */
export function isAssignedIn(variable: Variable | null, root: Node): boolean {
  return !!variable && usesOf(variable, root).some(({ kind }) => kind === "variableTarget");
}

/** Whether the bare name, written where the node is, would read a local and not call a method. */
export function isLocalInScope(name: string, node: Node, { analyze }: Analyses): boolean {
  const variables = analyze(variablesByName).get(name);
  if (!variables) return false;
  const definition = enclosing(node, SCOPE_KINDS);
  return variables.some(
    ({ declaration, scope }) =>
      declaration.start < node.start &&
      contains(scope, node) &&
      (!definition || (scope.kind !== "program" && contains(definition, scope))),
  );
}

function variablesByName({ program }: Tree): Map<string, Variable[]> {
  const variables = new Set<Variable>();
  walk(program, (node) => {
    if ("variable" in node && node.variable) variables.add(node.variable);
  });
  // Every block has an `it` of its own.
  const named = [...variables].filter(({ declaration }) => declaration.kind !== "block");
  return groupBy(named, ({ name }) => name);
}

/** Whether a variable or a bare call with this name occurs in `root`, so that the name is taken. */
export function usesName(root: Node, name: string): boolean {
  const isNamed = (node: Node): boolean =>
    node.kind === "call"
      ? !node.receiver && node.method === name
      : "variable" in node && node.variable?.name === name;
  return findNode(root, isNamed) !== null;
}
