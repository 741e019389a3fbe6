import { field, optionalField, unexpected, type Concrete } from "../concrete/node.js";
import type { Constant, Local, Node, Range, Token, VariableTarget } from "../nodes/index.js";
import { callOf } from "./calls.js";
import type { Context } from "./context.js";
import { NONE } from "./link.js";

const BACK_REFERENCE = /^\$(?:[1-9]|[&`'+]$)/;
const BLOCK_KEYWORDS = new Set(["do", "end", "then", "else", "elsif", "when", "rescue", "ensure"]);
const CAPITAL = /^[\p{Lu}\p{Lt}]/u;

/** A bare name is a local if Ruby has seen it assigned, and a call if not. */
export function convertIdentifier(node: Range, context: Context): Node {
  const name = context.token(node);
  const { start, end, text } = name;
  const local = localOf(name, context);
  if (local) return local;
  if (text === "__FILE__" || text === "__LINE__" || text === "__ENCODING__") {
    return { kind: "sourceKeyword", start, end, parent: null, children: NONE, text };
  }
  if (text === "nil" || text === "true" || text === "false") {
    return { kind: text, start, end, parent: null, children: NONE };
  }
  // The grammar reads an unexpected keyword as a name, so a keyword here means that it misread the
  // code.
  if (BLOCK_KEYWORDS.has(text)) unexpected(node);
  return callOf("method", null, name, text);
}

function localOf(name: Token, context: Context): Local | null {
  const variable = context.scope.read(name.text);
  return (
    variable && {
      kind: "local",
      start: name.start,
      end: name.end,
      parent: null,
      children: NONE,
      name,
      variable,
    }
  );
}

/** The value that `name:` stands for. */
export function convertShorthandValue(key: Range, context: Context): Node {
  const name = context.token(key);
  if (CAPITAL.test(name.text)) return constantOf(null, null, name);
  // Any word can be a key: `{ end: }` reads a parameter or calls a method.
  return localOf(name, context) ?? callOf("method", null, name, name.text);
}

export function convertSigilVariable(node: Concrete, context: Context): Node {
  const name = context.token(node);
  return {
    kind: sigilKind(name.text),
    start: node.start,
    end: node.end,
    parent: null,
    children: NONE,
    name,
  };
}

function sigilKind(
  name: string,
): "instanceVariable" | "classVariable" | "globalVariable" | "backReference" {
  if (name[0] === "@") return name[1] === "@" ? "classVariable" : "instanceVariable";
  return BACK_REFERENCE.test(name) ? "backReference" : "globalVariable";
}

function constantOf(scope: Node | null, operator: Token | null, name: Token): Constant {
  const { start } = scope ?? operator ?? name;
  return {
    kind: "constant",
    start,
    end: name.end,
    parent: null,
    children: NONE,
    scope,
    operator,
    name,
  };
}

export function convertConstant(node: Concrete, context: Context): Constant {
  if (node.type === "constant") return constantOf(null, null, context.token(node));
  return convertScopedConstant(
    node,
    context.convertOptional(optionalField(node, "scope")),
    context,
  );
}

export function convertScopedConstant(
  node: Concrete,
  scope: Node | null,
  context: Context,
): Constant {
  return constantOf(scope, context.findToken(node, "::"), context.token(field(node, "name")));
}

export function convertVariableTarget(node: Range, context: Context): VariableTarget {
  const name = context.token(node);
  const target: VariableTarget = {
    kind: "variableTarget",
    start: node.start,
    end: node.end,
    parent: null,
    children: NONE,
    form: targetForm(name.text),
    name,
    variable: null,
  };
  if (target.form === "local") target.variable = context.scope.write(name.text, target);
  return target;
}

function targetForm(name: string): VariableTarget["form"] {
  if (name[0] === "@") return name[1] === "@" ? "class" : "instance";
  return name[0] === "$" ? "global" : "local";
}
