/** Ruby's levels of precedence, from the loosest to the tightest, each with its operators. */
const LEVELS = {
  statement: [], // a if b; a rescue b; a, b = c
  and: ["and", "or"],
  not: ["not"],
  command: [], // puts a; a in b
  "=": ["defined?"],
  "?:": [],
  "..": ["..", "..."],
  "||": ["||"],
  "&&": ["&&"],
  "==": ["<=>", "==", "===", "!=", "=~", "!~"],
  "<": ["<", "<=", ">", ">="],
  "|": ["|", "^"],
  "&": ["&"],
  "<<": ["<<", ">>"],
  "+": ["+", "-"],
  "*": ["*", "/", "%"],
  "-@": ["-@"],
  "**": ["**"],
  "!": ["!", "~", "+@"],
  primary: [], // whatever can stand before a dot
} as const;

/** How tightly an expression binds, named after one operator of the level. */
export type Precedence = keyof typeof LEVELS;

export const PRECEDENCES = Object.keys(LEVELS) as readonly Precedence[];

const RANKS = new Map<string, number>(
  PRECEDENCES.flatMap((level, rank) => LEVELS[level].map((operator) => [operator, rank] as const)),
);

/** The operator's place in `PRECEDENCES`; 0 for what is none. Unary signs are `-@` and `+@`. */
export function operatorPrecedence(operator: string): number {
  return RANKS.get(operator) ?? 0;
}
