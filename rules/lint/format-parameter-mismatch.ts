import {
  defineRule,
  isKernelCall,
  isKind,
  isSafeNavigation,
  onCalls,
  plainArguments,
  soleArgument,
  type Context,
} from "../../src/lint/index.js";
import type { Call, Node } from "../../src/syntax/index.js";
import { HOLE, parseFormat, templateOf, type Field } from "../shared/format-string.js";

export default defineRule({
  name: "Lint/FormatParameterMismatch",
  tier: "gate",
  why: "A format string raises when it gets too few values, ignores any extra ones, and cannot mix named, numbered and plain fields.",
  bad: 'format("%s of %s", page)',
  good: 'format("%s of %s", page, pages)',
  differs:
    "A splat in an array may hold any number of values, so it is reported only when the others are too many already. A `&block`, and a `%` inside an interpolation, are not counted. Escapes are resolved before the string is read.",
  calls: {
    ...onCalls(["format", "sprintf"], (call, context) => {
      const [template, ...values] = plainArguments(call);
      if (values.length > 0 && isKernelCall(call, call.method))
        check(call, template, values, context);
    }),
    "%"(call, context) {
      const operand = soleArgument(call);
      check(call, call.receiver, operand?.kind === "array" ? operand.elements : null, context);
    },
  },
});

/** `values` is null when they cannot be counted from the source. */
function check(
  call: Call,
  string: Node | null | undefined,
  values: Node[] | null,
  { report }: Context,
): void {
  const template = string?.kind === "heredoc" ? null : templateOf(string);
  if (template === null || isSafeNavigation(call)) return;
  const fields = parseFormat(template).filter(({ type }) => type !== "%");
  if (fields.some(({ type }) => type === "")) return;
  if (new Set(fields.map(styleOf)).size > 1) {
    return report(call.name, "A format string cannot mix named, numbered and plain fields.");
  }
  if (!values) return;
  const { length } = values.filter((value) => !isKind(value, ["splat", "forwardedArguments"]));
  const mayBeMore = length < values.length;
  if (mayBeMore && call.method !== "%") return;
  if (fields.length === 0 && (call.method === "%" || template.includes(HOLE))) return;
  const wanted = countWanted(fields);
  if (wanted === length || (mayBeMore && wanted > length)) return;
  const noun = wanted === 1 ? "value" : "values";
  const given = mayBeMore ? `at least ${length}` : length;
  report(call.name, `The format string takes ${wanted} ${noun}, but gets ${given}.`);
}

function styleOf(field: Field): "named" | "numbered" | "plain" {
  if (field.name !== null) return "named";
  return highestPosition(field) > 0 ? "numbered" : "plain";
}

function highestPosition({ position, width, precision }: Field): number {
  const starred = [width, precision].map((amount) =>
    Number(/(\d+)\$/.exec(amount ?? "")?.[1] ?? 0),
  );
  return Math.max(position ?? 0, ...starred);
}

function countWanted(fields: readonly Field[]): number {
  return fields.reduce((count, field) => {
    const style = styleOf(field);
    if (style === "named") return 1;
    if (style === "numbered") return Math.max(count, highestPosition(field));
    return count + 1 + Number(field.width === "*") + Number(field.precision === "*");
  }, 0);
}
