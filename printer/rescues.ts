import type { Begin, Clauses, Rescue, RescueModifier } from "../src/syntax/index.js";
import { align, type Doc, group, hardline, indent } from "./builders.js";
import { printElse } from "./conditionals.js";
import type { Context } from "./context.js";
import { printItems } from "./lists.js";
import { printBody, printBodyBelow } from "./statements.js";

/** A body and its `rescue`, `else` and `ensure`; the empty string if there is nothing at all. */
export function printClauses(
  node: Clauses,
  from: number,
  to: number,
  context: Context,
  separator: Doc = hardline,
): Doc {
  const bodyEnd = firstClauseStart(node, to);
  const body = printBody(node.body, from, bodyEnd, context, separator);
  return bodyEnd === to ? body : [body, printHandlers(node, to, context)];
}

function firstClauseStart(node: Clauses, otherwise: number): number {
  return (node.rescues[0] ?? node.else ?? node.ensure)?.start ?? otherwise;
}

function printHandlers(
  { rescues, else: other, ensure }: Clauses,
  to: number,
  context: Context,
): Doc {
  const parts: Doc[] = rescues.map((rescue, index) => {
    const from = (rescue.target ?? rescue.exceptions.at(-1) ?? rescue.keyword).end;
    const end = (rescues[index + 1] ?? other ?? ensure)?.start ?? to;
    return [hardline, context.print(rescue), printBody(rescue.body, from, end, context)];
  });
  if (other) parts.push(hardline, printElse(other, ensure?.start ?? to, context));
  if (ensure)
    parts.push(hardline, "ensure", printBody(ensure.body, ensure.keyword.end, to, context));
  return parts;
}

export function printBegin(node: Begin, context: Context): Doc {
  const to = node.close.start;
  const body = printBodyBelow(node.body, node.keyword.end, firstClauseStart(node, to), context);
  return ["begin", body, printHandlers(node, to, context), hardline, "end"];
}

/** The header alone. A bare `rescue` stays bare: `StandardError` could be a project's own class. */
export function printRescue({ exceptions, operator, target }: Rescue, context: Context): Doc {
  const list = exceptions.length > 0 ? [" ", printItems(exceptions, context)] : "";
  const variable =
    operator && target
      ? [" =>", context.comments.gap(operator.end, target.start, " "), context.print(target)]
      : "";
  return ["rescue", group(align("rescue ".length, [list, variable]))];
}

export function printRescueModifier({ value, fallback }: RescueModifier, context: Context): Doc {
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
