import type { Range } from "../src/syntax/index.js";

export interface PrintOptions {
  printWidth: number;
  trailingComma: boolean;
  /** `if … else … end` never becomes a ternary. */
  keepsConditionals?: boolean;
  /** Before Ruby 2.2, `:"a b" => 1` cannot become `"a b": 1`. */
  lacksQuotedLabels?: boolean;
  /** Statements within these ranges are printed as they were typed. */
  keepAsTyped?: readonly Range[];
  /** Hears of each statement that is printed as typed since no layout took a comment in it. */
  onStrayComment?: (statement: Range) => void;
}
