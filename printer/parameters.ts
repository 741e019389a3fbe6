import type { Parameter, ParameterForm, Parameters } from "../src/syntax/index.js";
import { group, indent, removeLines, softline, willBreak, type Doc } from "./builders.js";
import type { Context } from "./context.js";
import { printItems } from "./lists.js";

const SIGILS: Record<ParameterForm, string> = {
  required: "",
  optional: "",
  rest: "*",
  keyword: "",
  keywordRest: "**",
  noKeywords: "**nil",
  block: "&",
  forward: "...",
  blockLocal: "",
};

/** The parameters of a method or lambda, in parentheses. */
export function printParameters(node: Parameters, context: Context): Doc {
  const { comments } = context;
  const first = node.children[0];
  const last = node.children.at(-1);
  if (!first || !last) {
    if (!comments.has(node.start, node.end)) return "()";
    return group(["(", indent(comments.beforeBreak(node.start, node.end)), softline, ")"]);
  }
  const contents = [
    comments.gap(node.start, first.start, softline),
    printNames(node, context),
    comments.beforeBreak(last.end, node.end),
  ];
  const doc = group(["(", indent(contents), softline, ")"]);
  return context.held.covers(node.start, node.end) ? removeLines(doc) : doc;
}

/** They stay on one line, unless they hold a comment or a default that takes several. */
export function printBlockParameters(node: Parameters, context: Context): Doc {
  const names = printNames(node, context);
  if (context.comments.has(node.start, node.end)) return group(["|", indent(names), "|"]);
  const isSimple = node.children.length === 1 && node.children[0]?.children.length === 0;
  return ["|", isSimple || willBreak(names) ? names : removeLines(names), "|"];
}

function printNames({ elements, trailingComma, locals }: Parameters, context: Context): Doc {
  return [
    printItems(elements, context),
    trailingComma ? "," : "",
    locals.length > 0 ? ["; ", group(printItems(locals, context))] : "",
  ];
}

export function printParameter(node: Parameter, context: Context): Doc {
  const sigil = SIGILS[node.form];
  if (!node.name) return sigil;
  const name = node.form === "keyword" ? `${node.name.text}:` : sigil + node.name.text;
  if (!node.default) return name;
  return [
    node.form === "keyword" ? name : `${name} =`,
    context.comments.gap(node.name.end, node.default.start, " "),
    context.print(node.default),
  ];
}
