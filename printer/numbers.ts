import type { IntegerLiteral } from "../src/syntax/index.js";
import type { Doc } from "./builders.js";

const LONG_DECIMAL = /^([-+]?)([1-9]\d{4,})$/;

/** `10000` becomes `10_000`. Other bases, and digits that the author grouped, stay. */
export function printInteger({ text }: IntegerLiteral): Doc {
  const [, sign, digits] = LONG_DECIMAL.exec(text) ?? [];
  if (!digits) return text;
  const head = digits.length % 3 || 3;
  return sign + digits.slice(0, head) + digits.slice(head).replace(/\d{3}/g, "_$&");
}
