import { walk, type Node, type Tree, type Variable } from "../../syntax/index.js";
import type { Context } from "../rule.js";
import { SCOPE_KINDS } from "./kinds.js";
import { contains } from "./ranges.js";
import { enclosing } from "./search.js";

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
