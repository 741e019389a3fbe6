import { printTree, type PrintOptions } from "../../printer/index.js";
import type { Range, Tree } from "../syntax/index.js";
import { DisabledLayout } from "./disabled-layout.js";
import { printDoc } from "./doc-printer.js";
import { ourBug, RefusalError } from "./errors.js";
import { printGuarded, type Printed } from "./guarded-print.js";
import { noticesOf } from "./notices.js";
import { DEFAULT_OPTIONS, type ProjectFormatOptions } from "./options.js";
import { hasIgnorePragma, hasPragma, insertPragma } from "./pragma.js";
import { openSource, restoreText, type ParsedSource } from "./source.js";

export interface Formatted extends Printed {
  /** A sentence for each statement that is kept as typed unasked, with its line in the input. */
  notices: string[];
}

const FILE_START = { line: 1, column: 0 };

/** Throws `RubySyntaxError` for invalid Ruby, and `RefusalError` for a file to leave alone. */
export function formatText(input: string, options: ProjectFormatOptions = {}): string {
  return formatSource(openSource(input), options).text;
}

/**
 * The text is ready to write, so the file is formatted when it equals `source.input`. The guard
 * runs only when the printer has changed something.
 */
export function formatSource(source: ParsedSource, options: ProjectFormatOptions = {}): Formatted {
  const { text } = source.tree;
  if (isOptedOut(text, options)) {
    const { input, reading } = source;
    return { text: input, keptAsTyped: [], reading, notices: noticesOf(source) };
  }
  const { endOfLine = "lf" } = options;
  if (endOfLine === "cr") {
    const reason = 'Ruby does not take a lone CR for a line end. Set endOfLine to "lf" or "crlf".';
    throw new RefusalError(reason, FILE_START);
  }
  const marked = options.insertPragma && !hasPragma(text) ? openSource(insertPragma(text)) : source;
  const printed = formatTree(marked, options);
  return { ...printed, text: restoreText(source, printed.text, endOfLine) };
}

export function isOptedOut(text: string, options: ProjectFormatOptions): boolean {
  if (options.requirePragma && !hasPragma(text)) return true;
  return options.checkIgnorePragma === true && hasIgnorePragma(text);
}

function formatTree(source: ParsedSource, options: ProjectFormatOptions): Formatted {
  const { tree, verbatim } = source;
  const disabled = new DisabledLayout(tree);
  const commented = new Set<Range>();
  const printed = printGuarded(source, (kept) => {
    const text = print(tree, options, {
      keepAsTyped: [...kept, ...disabled.statements],
      onStrayComment: (statement) => commented.add(statement),
    });
    return disabled.restore(text);
  });
  const unasked = (ranges: Range[]): Range[] => ranges.filter((range) => !disabled.touches(range));
  const notices = noticesOf(source, {
    guarded: unasked(printed.keptAsTyped.filter((range) => !verbatim.includes(range))),
    commented: unasked([...commented]),
  });
  return { ...printed, notices };
}

function print(
  tree: Tree,
  options: ProjectFormatOptions,
  asTyped: Pick<PrintOptions, "keepAsTyped" | "onStrayComment">,
): string {
  const { printWidth = DEFAULT_OPTIONS.printWidth, tabWidth = DEFAULT_OPTIONS.tabWidth } = options;
  try {
    const doc = printTree(tree, { ...printOptionsOf(options), ...asTyped });
    return printDoc(doc, { printWidth, tabWidth });
  } catch (cause) {
    throw ourBug(`The printer failed (${String(cause)})`, FILE_START, { cause });
  }
}

export function printOptionsOf({
  printWidth = DEFAULT_OPTIONS.printWidth,
  trailingComma = DEFAULT_OPTIONS.trailingComma,
  rubyPlugins = "",
  rubyVersion = Infinity,
}: ProjectFormatOptions): PrintOptions {
  const plugins = rubyPlugins.split(",").map((plugin) => plugin.trim());
  return {
    printWidth,
    trailingComma: trailingComma !== "none" || plugins.includes("plugin/trailing_comma"),
    keepsConditionals: plugins.includes("plugin/disable_auto_ternary"),
    lacksQuotedLabels: rubyVersion < 2.2,
  };
}
