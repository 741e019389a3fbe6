import type { Range } from "../src/syntax/index.js";

export interface PrintOptions {
  printWidth: number;
  trailingComma: boolean;
  /** `if … else … end` never becomes a ternary. */
  keepsConditionals?: boolean;
  /** Statements within these ranges are printed as they were typed. */
  keepAsTyped?: readonly Range[];
  /** Hears of each statement that is printed as typed since no layout took a comment in it. */
  onStrayComment?: (statement: Range) => void;
}
