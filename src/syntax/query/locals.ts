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

const OWN_LOCALS = [...SCOPE_KINDS, "block", "program"] as const;
const NO_VARIABLES: readonly Variable[] = [];

/** One search of a scope serves all its variables. */
const writtenInBlocks = new WeakMap<Node, Set<Variable>>();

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

/** The locals that this very node writes: a target's, or the captures of a regexp before `=~`. */
export function variablesWrittenBy(node: Node): readonly Variable[] {
  if (node.kind === "regexp") return node.captures;
  return node.kind === "variableTarget" && node.variable ? [node.variable] : NO_VARIABLES;
}

/** Such a block may be called by any method, so the variable can change at any call. */
export function isWrittenInBlock(variable: Variable): boolean {
  const { scope } = variable;
  let written = writtenInBlocks.get(scope);
  if (!written) {
    const inBlocks = findAll(scope, ["variableTarget", "regexp"]).flatMap((node) =>
      variablesWrittenBy(node).filter((one) => one.scope !== enclosing(node, OWN_LOCALS)),
    );
    writtenInBlocks.set(scope, (written = new Set(inBlocks)));
  }
  return written.has(variable);
}

/** Whether anything within `root` writes to the variable. */
export function isAssignedIn(variable: Variable | null, root: Node): boolean {
  return (
    !!variable && findNode(root, (node) => variablesWrittenBy(node).includes(variable)) !== null
  );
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
    if (node.kind === "regexp") for (const variable of node.captures) variables.add(variable);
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
