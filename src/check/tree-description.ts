import { RefusalError, RubySyntaxError } from "../format/errors.js";
import { describeTree } from "../syntax/describe-tree.js";
import { languageOf } from "./languages.js";

export type TreeDescription = { text: string } | { problem: string };

/** What `--print-tree` shows, or why the input has no tree. The parsers must be loaded. */
export function describeTreeOf(input: string, path: string): TreeDescription {
  try {
    return { text: describeTree(languageOf({ path }).open(input).tree) };
  } catch (error) {
    if (error instanceof RefusalError) return { problem: error.message };
    if (!(error instanceof RubySyntaxError)) throw error;
    return { problem: `Line ${error.start.line}: This is not valid Ruby: ${error.message}` };
  }
}
