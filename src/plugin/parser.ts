import type { Parser, ParserOptions } from "prettier";
import { RefusalError, RubySyntaxError } from "../format/errors.js";
import type { ProjectFormatOptions } from "../format/options.js";
import { hasIgnorePragma, hasPragma } from "../format/pragma.js";
import type { Position } from "../syntax/index.js";
import { commentTagsIn } from "../template/comments.js";

/**
 * All the tree that Prettier sees. The guard has to read the output before Prettier may have it, so
 * the work is done by the time that parsing ends.
 */
export interface FormattedFile {
  type: "file";
  output: string;
  inputLength: number;
}

/** Gives the new text, and a sentence for each statement that it kept as typed. */
export type Formatter = (
  text: string,
  options: ParserOptions,
) => Promise<{ text: string; notices: string[] }>;

export function rubyParser(format: Formatter): Parser<FormattedFile> {
  return {
    astFormat: "standard-ruby",
    async parse(text, options) {
      try {
        const { text: output, notices } = await format(text, options);
        for (const notice of notices) warn(notice, options);
        return { type: "file", output, inputLength: text.length };
      } catch (error) {
        throw withLocation(error);
      }
    },
    hasPragma,
    hasIgnorePragma,
    locStart: () => 0,
    locEnd: (file) => file.inputLength,
  };
}

/** No file name selects it: a project does, under `overrides`. */
export function templateParser(format: Formatter): Parser<FormattedFile> {
  return {
    ...rubyParser(format),
    astFormat: "standard-ruby-erb",
    hasPragma: (text) => hasPragma(commentTagsIn(text)),
    hasIgnorePragma: (text) => hasIgnorePragma(commentTagsIn(text)),
  };
}

export function formatOptionsOf(
  options: ParserOptions,
  rubyVersion?: number,
): ProjectFormatOptions {
  const { printWidth, tabWidth, trailingComma, endOfLine } = options;
  const rubyPlugins = String(options.rubyPlugins ?? "");
  return { printWidth, tabWidth, trailingComma, endOfLine, rubyPlugins, rubyVersion };
}

/** Prettier has no channel for a plugin's warnings, so they go to standard error, as its own do. */
function warn(notice: string, { filepath, parentParser }: ParserOptions): void {
  const place = [filepath, parentParser && "In a block of Ruby"].filter(Boolean);
  console.warn(`[warn] ${[...place, notice].join(": ")}`);
}

/** Prettier shows a code frame, and no stack trace, for an error that has a `loc`. */
function withLocation(error: unknown): unknown {
  if (error instanceof RubySyntaxError) {
    return located(new SyntaxError(error.message), error.start, error.end);
  }
  if (error instanceof RefusalError) {
    return located(new Error(error.reason, { cause: error.cause }), error.start, error.start);
  }
  return error;
}

function located(error: Error, from: Position, to: Position): Error {
  const start = { line: from.line, column: from.column + 1 };
  const end = { line: to.line, column: to.column + 1 };
  error.message += ` (${start.line}:${start.column})`;
  return Object.assign(error, { loc: { start, end } });
}
