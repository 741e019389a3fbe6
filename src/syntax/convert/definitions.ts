import { childAt, field, namedChildren, optionalField, type Concrete } from "../concrete/node.js";
import type { Alias, Class, Def, Module, Node, SingletonClass, Undef } from "../nodes/index.js";
import { PENDING_BODY, bodyOf, fillClauses, parenthesesOf } from "./bodies.js";
import type { Context } from "./context.js";
import { NONE } from "./link.js";
import { fillParameters } from "./parameters.js";
import { bareSymbolOf } from "./strings.js";
import { convertConstant } from "./variables.js";

export function convertDef(node: Concrete, context: Context): Def {
  const name = field(node, "name");
  const receiver = convertDefReceiver(node, context);
  const equals = context.findToken(node, "=");
  const def: Def = {
    kind: "def",
    start: node.start,
    end: node.end,
    parent: null,
    children: NONE,
    keyword: context.token(childAt(node, 0)),
    receiver,
    operator: receiver && context.token(childAt(node, node.children.indexOf(name) - 1)),
    name: context.token(name),
    parameters: null,
    equals,
    body: PENDING_BODY,
    rescues: [],
    else: null,
    ensure: null,
    close: equals ? null : context.token(childAt(node, -1)),
  };
  context.inScope(def, () => {
    fillParameters(def, optionalField(node, "parameters"), context);
    if (equals) {
      def.body = bodyOf([context.convert(field(node, "body"))], equals.end);
      def.end = def.body.end;
    } else {
      fillClauses(def, optionalField(node, "body"), (def.parameters ?? name).end, context);
    }
  });
  return def;
}

function convertDefReceiver(node: Concrete, context: Context): Node | null {
  const receiver = context.convertOptional(optionalField(node, "object"));
  const open = childAt(node, 1);
  if (!receiver || !context.isToken(open, "(")) return receiver;
  return parenthesesOf(
    { start: open.start, end: childAt(node, 3).end },
    bodyOf([receiver], open.end),
  );
}

export function convertClass(node: Concrete, context: Context): Class {
  const path = convertConstant(field(node, "name"), context);
  const superclass = context.convertOptional(optionalField(node, "superclass")?.children[1]);
  const definition: Class = {
    kind: "class",
    start: node.start,
    end: node.end,
    parent: null,
    children: NONE,
    keyword: context.token(childAt(node, 0)),
    path,
    superclass,
    body: PENDING_BODY,
    rescues: [],
    else: null,
    ensure: null,
    close: context.token(childAt(node, -1)),
  };
  return withBody(definition, node, superclass ?? path, context);
}

export function convertModule(node: Concrete, context: Context): Module {
  const path = convertConstant(field(node, "name"), context);
  const definition: Module = {
    kind: "module",
    start: node.start,
    end: node.end,
    parent: null,
    children: NONE,
    keyword: context.token(childAt(node, 0)),
    path,
    body: PENDING_BODY,
    rescues: [],
    else: null,
    ensure: null,
    close: context.token(childAt(node, -1)),
  };
  return withBody(definition, node, path, context);
}

export function convertSingletonClass(node: Concrete, context: Context): SingletonClass {
  const subject = context.convert(field(node, "value"));
  const definition: SingletonClass = {
    kind: "singletonClass",
    start: node.start,
    end: node.end,
    parent: null,
    children: NONE,
    keyword: context.token(childAt(node, 0)),
    subject,
    body: PENDING_BODY,
    rescues: [],
    else: null,
    ensure: null,
    close: context.token(childAt(node, -1)),
  };
  return withBody(definition, node, subject, context);
}

function withBody<Definition extends Class | Module | SingletonClass>(
  definition: Definition,
  node: Concrete,
  header: Node,
  context: Context,
): Definition {
  context.inScope(definition, () => {
    fillClauses(definition, optionalField(node, "body"), header.end, context);
  });
  return definition;
}

export function convertAlias(node: Concrete, context: Context): Alias {
  return {
    kind: "alias",
    start: node.start,
    end: node.end,
    parent: null,
    children: NONE,
    keyword: context.token(childAt(node, 0)),
    newName: convertMethodName(field(node, "name"), context),
    oldName: convertMethodName(field(node, "alias"), context),
  };
}

export function convertUndef(node: Concrete, context: Context): Undef {
  return {
    kind: "undef",
    start: node.start,
    end: node.end,
    parent: null,
    children: NONE,
    keyword: context.token(childAt(node, 0)),
    names: namedChildren(node).map((name) => convertMethodName(name, context)),
  };
}

function convertMethodName(node: Concrete, context: Context): Node {
  const isValue = node.type.endsWith("_symbol") || node.type === "global_variable";
  return isValue ? context.convert(node) : bareSymbolOf("name", node, context);
}
