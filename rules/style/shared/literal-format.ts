import {
  findPair,
  isInterpolated,
  isKind,
  literalText,
  stringSource,
  textOf,
} from "../../../src/lint/index.js";
import type { Node, Tree } from "../../../src/syntax/index.js";
import { parseFormat } from "../../shared/format-string.js";

const DEFAULT_DIGITS = 6;

interface Layout {
  flags: string;
  width: number;
  precision: number | null;
}

/**
 * The string literal that `format` would return. Null unless every field is `%s`, `%d` or `%f` and
 * gets a literal.
 */
export function formatLiterals(
  template: string,
  values: readonly Node[],
  tree: Tree,
): string | null {
  const queue = values.values();
  const valueAt = (position: number | null): Node | undefined =>
    position ? values[position - 1] : queue.next().value;
  const amountOf = (amount: string): number => {
    if (!amount.startsWith("*")) return Number(amount);
    const value = valueAt(parseInt(amount.slice(1)));
    return value?.kind === "integer" ? value.value : NaN;
  };

  let source = "";
  let end = 0;
  for (const field of parseFormat(template)) {
    const width = amountOf(field.width ?? "0");
    const precision = field.precision === null ? null : amountOf(field.precision);
    const value = field.name ? findPair(values.at(-1), field.name)?.value : valueAt(field.position);
    if (!value || Number.isNaN(width + (precision ?? 0))) return null;
    const layout = {
      flags: field.flags + (width < 0 ? "-" : ""),
      width: Math.abs(width),
      precision,
    };
    const piece = formatField(field.type, value, layout, tree);
    if (piece === null) return null;
    source += escape(template.slice(end, field.start)) + piece;
    end = field.end;
  }
  return end > 0 ? `"${source}${escape(template.slice(end))}"` : null;
}

function formatField(type: string, value: Node, layout: Layout, tree: Tree): string | null {
  if (type !== "s") return /^[diuf]$/.test(type) ? formatNumber(type, value, layout) : null;
  if (isKind(value, ["string", "symbol"]) && isInterpolated(value)) {
    const isAsIs = layout.width === 0 && layout.precision === null && value.close?.text === '"';
    return isAsIs ? value.parts.map((part) => textOf(part, tree)).join("") : null;
  }
  const text = stringFormOf(value);
  if (text === null) return null;
  return escape(
    pad(
      Array.from(text)
        .slice(0, layout.precision ?? Infinity)
        .join(""),
      layout,
    ),
  );
}

/** What `to_s` gives. */
function stringFormOf(value: Node): string | null {
  switch (value.kind) {
    case "nil":
      return "";
    case "true":
    case "false":
      return value.kind;
    case "integer":
      return Number.isSafeInteger(value.value) ? `${value.value}` : null;
    case "rational":
      return Number.isSafeInteger(value.value) ? `${value.value}/1` : null;
    case "imaginary":
      return /^-?(?:0|[1-9]\d*)i$/.test(value.text)
        ? `0${value.text.startsWith("-") ? "" : "+"}${value.text}`
        : null;
    case "float":
      return /^-?\d{1,7}\.\d{1,4}$/.test(value.text)
        ? value.text.replace(/(?<=\.\d+)0+$/, "")
        : null;
    default:
      return literalText(value);
  }
}

function formatNumber(type: string, value: Node, layout: Layout): string | null {
  const { flags, width, precision } = layout;
  const isReal = isKind(value, ["integer", "float", "rational", "string"]);
  const shown = isReal ? stringFormOf(value) : null;
  const text = value.kind === "rational" ? (shown?.replace(/\/1$/, "") ?? null) : shown;
  if (text === null || !/^-?(?:0|[1-9]\d{0,14})(?:\.\d+)?$/.test(text)) return null;
  if (type !== "f" && value.kind === "string" && text.includes(".")) return null;
  const number = type === "f" ? Number(text) : Math.trunc(Number(text));
  const digits =
    type === "f"
      ? fixed(Math.abs(number), precision ?? DEFAULT_DIGITS)
      : `${Math.abs(number) || ""}`.padStart(precision ?? 1, "0");
  const isNegative = number < 0 || (type === "f" && text.startsWith("-"));
  const sign = isNegative ? "-" : (["+", " "].find((flag) => flags.includes(flag)) ?? "");
  const hasZeros =
    flags.includes("0") && !flags.includes("-") && (type === "f" || precision === null);
  return pad(sign + digits.padStart(hasZeros ? width - sign.length : 0, "0"), layout);
}

/** `toFixed` rounds an exact half up, and Ruby to the even digit. */
function fixed(number: number, digits: number): string {
  const count = Math.min(Math.max(digits, 0), 100);
  const isHalf = (number * 2 ** (count + 1)) % 2 === 1;
  const down = number.toFixed(Math.min(count + 1, 100)).replace(/\.?5$/, "");
  return isHalf && /[02468]$/.test(down) ? down : number.toFixed(count);
}

function pad(text: string, { flags, width }: Layout): string {
  const spaces = " ".repeat(Math.max(width - Array.from(text).length, 0));
  return flags.includes("-") ? text + spaces : spaces + text;
}

function escape(text: string): string {
  return stringSource(text).slice(1, -1);
}
