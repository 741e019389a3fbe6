import type { Range } from "../src/syntax/index.js";

export interface PrintOptions {
  printWidth: number;
  trailingComma: boolean;
  /** Statements within these ranges are printed as they were typed. */
  keepAsTyped?: readonly Range[];
}
