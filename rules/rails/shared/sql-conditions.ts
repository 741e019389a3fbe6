import {
  isKind,
  isListOnly,
  literalText,
  operandText,
  pairsOf,
  soleArgument,
} from "../../../src/lint/index.js";
import type { Call, Node, Tree } from "../../../src/syntax/index.js";

/** A fragment of SQL that compares one column with one value. */
export interface SqlCondition {
  /** With its table, if the fragment names one. */
  column: string;
  /** Null for `IS NULL` and `IS NOT NULL`. */
  value: Node | null;
}

/** The SQL of the three comparisons that a hash can state, as sources of patterns. */
export interface Comparisons {
  single: string;
  list: string;
  null: string;
}

export function sqlPattern({ single, list, null: isNull }: Comparisons): RegExp {
  const bind = String.raw`(\?|:\w+)`;
  const comparison = String.raw`(?:${single}) ${bind}|${list} \(${bind}\)|${isNull}`;
  const source = String.raw`^(\w+|\w*\.\w*) (?:${comparison})$`;
  return new RegExp(source.replaceAll(" ", String.raw`[ \t\r\n\f\v]+`), "i");
}

/** The condition of `where("total = ?", 5)` or `where(["total = :sum", { sum: 5 }])`. */
export function sqlConditionOf(call: Call, pattern: RegExp): SqlCondition | null {
  const list = soleArgument(call);
  const [sql, bound, extra] = list?.kind === "array" ? list.elements : call.arguments;
  // The cops pass over a string that runs on to a second line.
  if (extra || sql?.kind !== "string" || sql.parts.some(hasLineBreak)) return null;
  const [, column, single, several] = pattern.exec(literalText(sql) ?? "") ?? [];
  if (column === undefined) return null;
  const placeholder = single ?? several;
  if (placeholder === undefined) return { column, value: null };
  const value = placeholder === "?" ? bound : namedValue(bound, placeholder.slice(1));
  return value ? { column, value } : null;
}

/** `total: 5` or `orders: { total: 5 }`; null where no hash can say the same. */
export function hashConditionText({ column, value }: SqlCondition, tree: Tree): string | null {
  const [first = "", second] = column.split(".");
  if (!/^[a-z_]\w*(?:\.[a-z_]\w*)?$/i.test(column)) return null;
  if (value && (isListOnly(value) || isKind(value, ["blockPass", "forwardedArguments"]))) {
    return null;
  }
  const text = value ? operandText(value, "=", tree) : "nil";
  return second === undefined ? `${first}: ${text}` : `${first}: { ${second}: ${text} }`;
}

function namedValue(values: Node | undefined, name: string): Node | undefined {
  if (values?.kind !== "hash") return undefined;
  return pairsOf(values).find(({ key }) => literalText(key) === name)?.value;
}

function hasLineBreak(part: Node): boolean {
  return part.kind === "text" && part.raw.includes("\n");
}
