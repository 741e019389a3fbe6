import type { For, While } from "../src/syntax/index.js";
import { printHeader } from "./branches.js";
import { group, hardline, type Doc } from "./builders.js";
import type { Context } from "./context.js";
import { canBeModifier, printModifiable } from "./modifiers.js";
import { staysOpenEnded } from "./open-ends.js";
import { printBody } from "./statements.js";

export function printWhile(node: While, context: Context): Doc {
  if (!node.close || canBeModifier(node, context)) return printModifiable(node, context);
  const { keyword, condition, body } = node;
  return [
    printHeader(keyword, condition, context),
    staysOpenEnded(condition, context.text) ? " do" : "",
    printBody(body, condition.end, context),
    hardline,
    "end",
  ];
}

export function printFor(node: For, context: Context): Doc {
  const { target, inKeyword, collection, body } = node;
  return [
    "for ",
    group(context.print(target)),
    " in ",
    context.comments.leading(inKeyword.end, collection.start),
    context.print(collection),
    staysOpenEnded(collection, context.text) ? " do" : "",
    printBody(body, collection.end, context),
    hardline,
    "end",
  ];
}
