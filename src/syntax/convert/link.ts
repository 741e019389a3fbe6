import type { Clauses, Node } from "../nodes/index.js";

/** What a node's `children` are until `link` has run, and for good if it has none. */
export const NONE: readonly Node[] = [];

/** Gives every node under `root` its `parent` and `children`. */
export function link(root: Node): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const children = childrenOf(node);
    node.children = children;
    for (const child of children) {
      child.parent = node;
      pending.push(child);
    }
  }
}

function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case "call":
      if (!node.block) return node.receiver ? [node.receiver, ...node.arguments] : node.arguments;
      return present(node.receiver).concat(node.arguments, node.block);
    case "body":
      return node.statements;
    case "string":
    case "symbol":
    case "heredoc":
    case "shell":
    case "regexp":
      return node.parts;
    case "constant":
    case "constantTarget":
      return node.scope ? [node.scope] : NONE;
    case "pair":
      return [node.key, node.value];
    case "array":
    case "hash":
    case "targets":
      return node.elements;
    case "program":
    case "else":
    case "ensure":
    case "parentheses":
    case "interpolation":
    case "hook":
      return [node.body];
    case "assignment":
    case "operatorAssignment":
    case "multipleAssignment":
      return [node.target, node.value];
    case "super":
      return node.arguments.concat(present(node.block));
    case "yield":
    case "return":
    case "break":
    case "next":
      return node.arguments;
    case "block":
      return withClauses(present(node.parameters), node);
    case "lambda":
      return [node.block];
    case "blockPass":
    case "splat":
    case "doubleSplat":
    case "defined":
    case "pin":
      return present(node.value);
    case "if":
      if (node.form === "modifier") return [node.body, node.condition];
      return present(node.condition, node.body, node.else);
    case "while":
      return node.form === "modifier" ? [node.body, node.condition] : [node.condition, node.body];
    case "for":
      return [node.target, node.collection, node.body];
    case "case":
    case "caseIn":
      return present(node.subject).concat(node.branches, present(node.else));
    case "when":
      return [...node.conditions, node.body];
    case "in":
      return present(node.pattern, node.guard, node.body);
    case "begin":
      return withClauses([], node);
    case "rescue":
      return node.exceptions.concat(present(node.target, node.body));
    case "rescueModifier":
      return [node.value, node.fallback];
    case "logical":
    case "range":
      return present(node.left, node.right);
    case "def":
      return withClauses(present(node.receiver, node.parameters), node);
    case "parameters":
      return node.locals.length > 0 ? [...node.elements, ...node.locals] : node.elements;
    case "parameter":
      return node.default ? [node.default] : NONE;
    case "class":
      return withClauses(present(node.path, node.superclass), node);
    case "module":
      return withClauses([node.path], node);
    case "singletonClass":
      return withClauses([node.subject], node);
    case "alias":
      return [node.newName, node.oldName];
    case "undef":
      return node.names;
    case "concatenation":
      return node.strings;
    case "patternMatch":
      return [node.value, node.pattern];
    case "arrayPattern":
    case "hashPattern":
      return present(node.constant).concat(node.elements);
    case "alternativePattern":
      return node.alternatives;
    case "capturePattern":
      return [node.pattern, node.target];
    case "text":
    case "local":
    case "instanceVariable":
    case "classVariable":
    case "globalVariable":
    case "backReference":
    case "variableTarget":
    case "forwardedArguments":
    case "redo":
    case "retry":
    case "nil":
    case "true":
    case "false":
    case "self":
    case "sourceKeyword":
    case "integer":
    case "float":
    case "rational":
    case "imaginary":
    case "verbatim":
      return NONE;
  }
}

function present(...nodes: (Node | null)[]): Node[] {
  return nodes.filter((node) => node !== null);
}

function withClauses(header: Node[], clauses: Clauses): Node[] {
  header.push(clauses.body);
  for (const rescue of clauses.rescues) header.push(rescue);
  if (clauses.else) header.push(clauses.else);
  if (clauses.ensure) header.push(clauses.ensure);
  return header;
}
