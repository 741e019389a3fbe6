import type { Begin, Clauses, Else, Ensure, Rescue, RescueModifier } from "../src/syntax/index.js";
import { hasClauses } from "../src/syntax/query/index.js";
import { align, group, hardline, indent, type Doc } from "./builders.js";
import type { Context } from "./context.js";
import { printItems } from "./lists.js";
import { printBody, printBodyBelow, printThenBody } from "./statements.js";
import { isBreakableTernary } from "./ternary-forms.js";

/** A body and its `rescue`, `else` and `ensure`; the empty string if there is nothing at all. */
export function printClauses(node: Clauses, from: number, context: Context, separator?: Doc): Doc {
  const body = printBody(node.body, from, context, separator);
  return hasClauses(node) ? [body, printHandlers(node, context)] : body;
}

function printHandlers(node: Clauses, context: Context): Doc {
  return [...node.rescues, node.else, node.ensure].map((clause) =>
    clause ? [hardline, context.print(clause)] : "",
  );
}

export function printBegin(node: Begin, context: Context): Doc {
  const body = printBodyBelow(node.body, node.keyword.end, context);
  return ["begin", body, printHandlers(node, context), hardline, "end"];
}

/** A bare `rescue` stays bare: `StandardError` could be a project's own class. */
export function printRescue(node: Rescue, context: Context): Doc {
  const { keyword, exceptions, operator, target, body } = node;
  const header = [exceptions.length > 0 ? [" ", printItems(exceptions, context)] : ""];
  if (operator && target) {
    header.push([
      " =>",
      context.comments.gap(operator.end, target.start, " "),
      context.print(target),
    ]);
  }
  const headerEnd = (target ?? exceptions.at(-1) ?? keyword).end;
  return [
    "rescue",
    group(align("rescue ".length, header)),
    printThenBody(body, headerEnd, false, context),
  ];
}

/** The `:` of a ternary is printed as `else` too. */
export function printElseOrEnsure(node: Else | Ensure, context: Context): Doc {
  return [node.kind, printBody(node.body, node.keyword.end, context)];
}

export function printRescueModifier(node: RescueModifier, context: Context): Doc {
  const { value, fallback } = node;
  // A conditional or loop would turn into a modifier, and take the `rescue` for its own.
  const isPlain = node.children.every(
    (part) => !["if", "while"].includes(part.kind) || isBreakableTernary(part),
  );
  if (isPlain && context.held.covers(node.start, node.end)) {
    return [context.print(value), " rescue ", context.print(fallback)];
  }
  return [
    "begin",
    indent([hardline, context.print(value)]),
    hardline,
    "rescue",
    indent([context.comments.gap(value.end, fallback.start, hardline), context.print(fallback)]),
    hardline,
    "end",
  ];
}
