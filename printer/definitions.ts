import type {
  Alias,
  Class,
  Def,
  Module,
  Node,
  SingletonClass,
  Undef,
} from "../src/syntax/index.js";
import { align, type Doc, group, hardline, indent, line } from "./builders.js";
import type { Context } from "./context.js";
import { printItems } from "./lists.js";
import { printClauses } from "./rescues.js";

export function printDef(node: Def, context: Context): Doc {
  const { receiver, name, parameters, body, close } = node;
  const headerEnd = (parameters ?? name).end;
  const header = [
    "def ",
    receiver ? [context.print(receiver), "."] : "",
    name.text,
    parameters ? context.print(parameters) : "",
  ];
  if (close) return [header, printClauses(node, headerEnd, context), hardline, "end"];
  const gap = context.comments.gap(headerEnd, body.start, line);
  return [header, " =", group(indent([gap, context.print(body)]))];
}

export function printClass(node: Class, context: Context): Doc {
  const { path, superclass } = node;
  const header = ["class ", context.print(path)];
  if (!superclass) return printNamespace(node, header, path, context);
  const gap = indent(context.comments.gap(path.end, superclass.start, " "));
  return printNamespace(node, [header, " <", gap, context.print(superclass)], superclass, context);
}

export function printModule(node: Module, context: Context): Doc {
  return printNamespace(node, ["module ", context.print(node.path)], node.path, context);
}

export function printSingletonClass(node: SingletonClass, context: Context): Doc {
  return printNamespace(node, ["class << ", context.print(node.subject)], node.subject, context);
}

function printNamespace(
  node: Class | Module | SingletonClass,
  header: Doc,
  lastOfHeader: Node,
  context: Context,
): Doc {
  return [header, printClauses(node, lastOfHeader.end, context), hardline, "end"];
}

export function printAlias({ newName, oldName }: Alias, context: Context): Doc {
  const first = printMethodName(newName, context);
  // Ruby allows no line break between two global variables.
  const separator = newName.kind === "symbol" ? line : " ";
  const gap = context.comments.gap(newName.end, oldName.start, separator);
  return ["alias ", first, group(align("alias ".length, [gap, printMethodName(oldName, context)]))];
}

export function printUndef({ names }: Undef, context: Context): Doc {
  const list = printItems(names, context, { print: (name) => printMethodName(name, context) });
  return group(["undef ", align("undef ".length, list)]);
}

/** `alias :a :b` needs no colons. `:$a` does, or it would alias the variable. */
function printMethodName(node: Node, context: Context): Doc {
  const typed = context.text.slice(node.start, node.end);
  const isPlain = node.kind === "symbol" && node.form === "plain" && !/^:[$@]/.test(typed);
  return isPlain ? typed.slice(1) : context.print(node);
}
