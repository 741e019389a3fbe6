/**
 * Standard's cops outside Layout that have no rule, and why: formatted code can never trigger them,
 * or formatting would undo their fix.
 */
export const PRINTER_COPS: Record<string, string> = {
  "Lint/ElseLayout": "The body of an `else` always starts on a line of its own.",
  "Standard/BlockSingleLineBraces": "The printer chooses between braces and `do`.",
  "Style/EmptyMethod": "An empty method always has its `end` on the next line.",
  "Style/HashSyntax": "The printer chooses between labels and rockets.",
  "Style/IfWithSemicolon": "The printer never puts `;` after a condition.",
  "Style/MultilineIfModifier": "The printer chooses between the modifier and the block form.",
  "Style/MultilineIfThen": "The printer drops the `then` of a block `if`.",
  "Style/MultilineWhenThen": "The printer drops the `then` of a `when`.",
  "Style/OneLineConditional": "The printer chooses between a ternary and a block `if`.",
  "Style/QuotedSymbols": "The printer chooses the quotes.",
  "Style/RescueModifier": "The printer turns a `rescue` modifier into a `begin` block.",
  "Style/Semicolon": "The printer puts each statement on a line of its own.",
  "Style/SingleLineMethods": "The body of a method with an `end` always has lines of its own.",
  "Style/StabbyLambdaParentheses": "The printer puts parentheses around a lambda's parameters.",
  "Style/StringLiterals": "The printer chooses the quotes.",
  "Style/StringLiteralsInInterpolation": "The printer chooses the quotes.",
  "Style/TernaryParentheses": "The printer makes ternaries out of `if`s, without parentheses.",
  "Style/TrailingBodyOnClass": "The body of a class always starts on a line of its own.",
  "Style/TrailingBodyOnMethodDefinition":
    "The body of a method always starts on a line of its own.",
  "Style/TrailingBodyOnModule": "The body of a module always starts on a line of its own.",
  "Style/TrailingCommaInArguments": "The `trailingComma` option decides.",
  "Style/TrailingCommaInArrayLiteral": "The `trailingComma` option decides.",
  "Style/TrailingCommaInHashLiteral": "The `trailingComma` option decides.",
  "Style/TrailingMethodEndStatement": "The `end` of a method always has a line of its own.",
  "Style/WhenThen": "The printer never puts `;` after a `when`.",
  "Style/WhileUntilDo": "The printer drops the `do` of a loop.",
};
