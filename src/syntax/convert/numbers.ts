import type { Node, Range } from "../nodes/index.js";
import type { Context } from "./context.js";
import { NONE } from "./link.js";

const DECIMAL_INTEGER = /^(?:0|[1-9]\d*)$/;

export function isNumber(type: string): boolean {
  return type === "integer" || type === "float" || type === "rational" || type === "complex";
}

/** The range may begin with a sign. */
export function convertNumber({ start, end }: Range, context: Context): Node {
  const text = context.text.slice(start, end);
  if (DECIMAL_INTEGER.test(text)) {
    return { kind: "integer", start, end, parent: null, children: NONE, text, value: Number(text) };
  }
  const digits = text.toLowerCase().replace(/^[-+]|_|r?i$|r$/g, "");
  const value = magnitudeOf(digits) * (text[0] === "-" ? -1 : 1);
  return { kind: kindOf(text, digits), start, end, parent: null, children: NONE, text, value };
}

function kindOf(text: string, digits: string): "integer" | "float" | "rational" | "imaginary" {
  if (text.endsWith("i")) return "imaginary";
  if (text.endsWith("r")) return "rational";
  return !digits.startsWith("0x") && /[.e]/.test(digits) ? "float" : "integer";
}

function magnitudeOf(digits: string): number {
  if (digits.startsWith("0d")) return Number(digits.slice(2));
  return /^0\d+$/.test(digits) ? parseInt(digits, 8) : Number(digits);
}
