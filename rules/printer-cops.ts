// Standard's cops outside Layout that the printer decides, and why. The printer leaves the code in
// a heredoc's interpolation as typed, and never breaks a one-line interpolation; only the cops in
// the second list are checked there.

const TRAILING_COMMA =
  "The printer drops the comma, or restores it if `trailingComma` asks for one.";

/** They have no rule: formatted code never triggers them, or does so only where it must. */
const WHOLLY: Record<string, string> = {
  "Lint/ElseLayout": "The body of an `else` always starts on a line of its own.",
  "Style/EmptyMethod": "An empty method always has its `end` on the next line.",
  "Style/IfWithSemicolon": "The printer never puts `;` after a condition.",
  "Style/MultilineIfThen": "The printer keeps `then` only where the code needs it, as after `a..`.",
  "Style/MultilineWhenThen":
    "The printer keeps `then` only where the code needs it, as after `1..`.",
  "Style/SingleLineMethods": "The body of a method with an `end` always has lines of its own.",
  "Style/StabbyLambdaParentheses": "The printer puts parentheses around a lambda's parameters.",
  "Style/TrailingBodyOnClass": "The body of a class always starts on a line of its own.",
  "Style/TrailingBodyOnMethodDefinition":
    "The body of a method always starts on a line of its own.",
  "Style/TrailingBodyOnModule": "The body of a module always starts on a line of its own.",
  "Style/TrailingCommaInArguments": TRAILING_COMMA,
  "Style/TrailingCommaInArrayLiteral": TRAILING_COMMA,
  "Style/TrailingCommaInHashLiteral": TRAILING_COMMA,
  "Style/TrailingMethodEndStatement": "The `end` of a method always has a line of its own.",
  "Style/WhenThen": "The printer never puts `;` after a `when`.",
  "Style/WhileUntilDo": "The printer keeps `do` only where the code needs it, as after `a..`.",
};

/** The printer mends most offenses, and a rule of the same name reports those that it leaves. */
const MOSTLY: Record<string, string> = {
  "Standard/BlockSingleLineBraces":
    "The printer chooses between braces and `do`. The rule reports `expect do a end.to b`, which it leaves.",
  "Style/HashSyntax":
    "The printer chooses between labels and rockets. The rule reports the hashes that it leaves, such as one with a shorthand key.",
  "Style/MultilineIfModifier":
    "The printer chooses between the modifier and the block form. The rule reports a statement with an assignment, whose modifier it leaves.",
  "Style/OneLineConditional":
    "The printer chooses between a ternary and a block `if`. The rule reports one in an interpolation or a template.",
  "Style/QuotedSymbols":
    "The printer chooses the quotes. The rule reports a symbol with an escape, or in a heredoc.",
  "Style/RescueModifier":
    "The printer turns a `rescue` modifier into a `begin` block. The rule reports one in an interpolation or a template.",
  "Style/Semicolon":
    "The printer puts each statement on a line of its own. The rule reports a semicolon in an interpolation.",
  "Style/StringLiterals":
    "The printer chooses the quotes. The rule reports a string with an escape.",
  "Style/StringLiteralsInInterpolation":
    "The printer chooses the quotes. The rule reports a string with an escape, or in a heredoc.",
};

export const PRINTER_COPS: Record<string, string> = { ...WHOLLY, ...MOSTLY };
