import { printer } from "prettier/doc";
import { printTree } from "../../printer/index.js";
import type { Range, Tree } from "../syntax/index.js";
import { ourBug, RefusalError } from "./errors.js";
import { printGuarded, type Formatted } from "./guarded-print.js";
import { DEFAULT_OPTIONS, type FormatOptions } from "./options.js";
import { hasIgnorePragma, hasPragma, insertPragma } from "./pragma.js";
import { openSource, restoreText, type ParsedSource } from "./source.js";

const FILE_START = { line: 1, column: 0 };

/** Throws `RubySyntaxError` for invalid Ruby, and `RefusalError` for a file to leave alone. */
export function formatText(input: string, options: FormatOptions = {}): string {
  return formatSource(openSource(input), options).text;
}

/**
 * The text is ready to write, so the file is formatted when it equals `source.input`. The guard
 * runs only when the printer has changed something.
 */
export function formatSource(source: ParsedSource, options: FormatOptions = {}): Formatted {
  const { text } = source.tree;
  if (isOptedOut(text, options))
    return { text: source.input, keptAsTyped: [], reading: source.reading };
  const { endOfLine = "lf" } = options;
  if (endOfLine === "cr") {
    const reason = 'Ruby does not take a lone CR for a line end. Set endOfLine to "lf" or "crlf".';
    throw new RefusalError(reason, FILE_START);
  }
  const marked = options.insertPragma && !hasPragma(text) ? openSource(insertPragma(text)) : source;
  const printed = printGuarded(marked, (keepAsTyped) => print(marked.tree, options, keepAsTyped));
  return { ...printed, text: restoreText(source, printed.text, endOfLine) };
}

function isOptedOut(text: string, options: FormatOptions): boolean {
  if (options.requirePragma && !hasPragma(text)) return true;
  return options.checkIgnorePragma === true && hasIgnorePragma(text);
}

function print(tree: Tree, options: FormatOptions, keepAsTyped: readonly Range[]): string {
  const {
    printWidth = DEFAULT_OPTIONS.printWidth,
    tabWidth = DEFAULT_OPTIONS.tabWidth,
    trailingComma = DEFAULT_OPTIONS.trailingComma,
  } = options;
  try {
    const doc = printTree(tree, {
      printWidth,
      trailingComma: trailingComma !== "none",
      keepAsTyped,
    });
    return printer.printDocToString(doc, { printWidth, tabWidth, useTabs: false }).formatted;
  } catch (cause) {
    throw ourBug(`The printer failed (${String(cause)})`, FILE_START, { cause });
  }
}
