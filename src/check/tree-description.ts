import { RefusalError, RubySyntaxError } from "../format/errors.js";
import { openSource } from "../format/source.js";
import { describeTree } from "../syntax/describe-tree.js";

export type TreeDescription = { text: string } | { problem: string };

/** What `--print-tree` shows, or why the input has no tree. The parsers must be loaded. */
export function describeTreeOf(input: string): TreeDescription {
  try {
    return { text: describeTree(openSource(input).tree) };
  } catch (error) {
    if (error instanceof RefusalError) return { problem: error.message };
    if (!(error instanceof RubySyntaxError)) throw error;
    return { problem: `Line ${error.start.line}: This is not valid Ruby: ${error.message}` };
  }
}
