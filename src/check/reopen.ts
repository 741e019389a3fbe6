import { RefusalError, RubySyntaxError } from "../format/errors.js";
import { openSource, restoreText, type ParsedSource } from "../format/source.js";

/** Null when the text is not Ruby, or is past a limit. */
export function tryOpen(input: string): ParsedSource | null {
  try {
    return openSource(input);
  } catch (error) {
    if (error instanceof RubySyntaxError || error instanceof RefusalError) return null;
    throw error;
  }
}

/** Opens a new version of `base.tree.text`, with the byte-order mark and line ends of `base`. */
export function reopen(text: string, base: ParsedSource): ParsedSource | null {
  return tryOpen(restoreText(base, text));
}
