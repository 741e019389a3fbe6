/** Ruby's operators by how tightly they bind, loosest first. */
const LEVELS = [
  ["and", "or"],
  ["not"],
  ["defined?"],
  ["..", "..."],
  ["||"],
  ["&&"],
  ["<=>", "==", "===", "!=", "=~", "!~"],
  ["<", "<=", ">", ">="],
  ["|", "^"],
  ["&"],
  ["<<", ">>"],
  ["+", "-"],
  ["*", "/", "%"],
  ["-@"],
  ["**"],
  ["!", "~", "+@"],
];

const PRECEDENCE = new Map(
  LEVELS.flatMap((operators, index) => operators.map((operator) => [operator, index + 1] as const)),
);

/** Higher binds tighter; 0 for what is no operator. Unary signs are `-@` and `+@`. */
export function operatorPrecedence(operator: string): number {
  return PRECEDENCE.get(operator) ?? 0;
}
