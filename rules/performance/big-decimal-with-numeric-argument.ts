import {
  defineRule,
  isInteger,
  replace,
  stringValue,
  unsafe,
  withoutBlock,
  type Context,
} from "../../src/lint/index.js";
import type { FloatLiteral, Node } from "../../src/syntax/index.js";

const FLOAT_MESSAGE = "Write this float as a string.";

export default defineRule({
  name: "Performance/BigDecimalWithNumericArgument",
  tier: "gate",
  fix: "safe",
  rewrites: ["to_d", "BigDecimal"],
  minRuby: 3.1,
  why: "A `BigDecimal` is built fastest from an integer if it is whole, and from a string if not.",
  bad: 'BigDecimal("12") * BigDecimal(0.25, 2)',
  good: 'BigDecimal(12) * BigDecimal("0.25", 2)',
  differs:
    "The fix drops leading zeros, which would make an integer octal. Calls with `&.` are reported too.",
  fixSafety:
    "The fix assumes that nothing relies on the error for a float without a precision. It is unsafe where the float would have been rounded: past 15 digits, or to a precision that is smaller or unknown. It is also unsafe after a minus, which would become part of the integer.",
  calls: {
    BigDecimal(call, context) {
      const [number, precision] = call.arguments;
      if (call.receiver || !number) return;
      if (number.kind !== "float") return checkString(number, context);
      const edit = replace(number, `"${number.text}"`);
      context.report(number, FLOAT_MESSAGE, unsafe(edit, mayRound(number, precision)));
    },
    to_d(call, context) {
      const { receiver: number, arguments: rest } = call;
      if (!number) return;
      if (number.kind !== "float") return checkString(number, context);
      const list = [`"${number.text}"`, ...rest.map(context.text)].join(", ");
      const edit = replace(withoutBlock(call), `BigDecimal(${list})`);
      context.report(number, FLOAT_MESSAGE, unsafe(edit, mayRound(number, rest[0])));
    },
  },
});

function checkString(node: Node, { report, tree }: Context): void {
  const digits = node.kind === "string" ? stringValue(node) : null;
  if (digits === null || !/^\d+$/.test(digits)) return;
  // In `-"12".to_d.abs` the sign would become part of the number, and apply first.
  const edit = replace(node, digits.replace(/^0+\B/, ""));
  report(node, "Write this as an integer.", unsafe(edit, tree.text[node.start - 1] === "-"));
}

/** A float is rounded to the precision, and to what a double holds; a string never is. */
function mayRound({ text }: FloatLiteral, precision: Node | undefined): boolean {
  const digits = text.replace(/e.*|\D/gi, "").replace(/^0+/, "").length;
  if (digits > 15) return true;
  if (!precision || precision.kind === "hash" || isInteger(precision, 0)) return false;
  return precision.kind !== "integer" || precision.value < digits;
}
