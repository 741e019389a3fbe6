import { walk, type Node, type Tree, type Variable } from "../../syntax/index.js";
import type { Context } from "../rule.js";
import { SCOPE_KINDS } from "./kinds.js";
import { contains } from "./ranges.js";
import { enclosing, findNode } from "./search.js";

/** Whether the bare name, written where the node is, would read a local and not call a method. */
export function isLocalInScope(name: string, node: Node, { analyze }: Context): boolean {
  const variables = analyze(variablesByName).get(name);
  if (!variables) return false;
  const fence = enclosing(node, SCOPE_KINDS);
  return variables.some(
    ({ declaration, scope }) =>
      declaration.start < node.start &&
      contains(scope, node) &&
      (!fence || (scope.kind !== "program" && contains(fence, scope))),
  );
}

function variablesByName({ program }: Tree): Map<string, Variable[]> {
  const variables = new Set<Variable>();
  walk(program, (node) => {
    if ("variable" in node && node.variable) variables.add(node.variable);
  });
  const byName = new Map<string, Variable[]>();
  for (const variable of variables) {
    // Every block has an `it` of its own.
    if (variable.declaration.kind === "block") continue;
    const namesakes = byName.get(variable.name) ?? [];
    byName.set(variable.name, namesakes);
    namesakes.push(variable);
  }
  return byName;
}

/** Whether a variable or a bare call with this name occurs in `root`, so that the name is taken. */
export function usesName(root: Node, name: string): boolean {
  const isNamed = (node: Node): boolean =>
    node.kind === "call"
      ? !node.receiver && node.method === name
      : "variable" in node && node.variable?.name === name;
  return findNode(root, isNamed) !== null;
}
