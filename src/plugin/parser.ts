import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Parser, ParserOptions } from "prettier";
import { RefusalError, RubySyntaxError } from "../format/errors.js";
import { formatSource, type Formatted } from "../format/format.js";
import type { ProjectFormatOptions } from "../format/options.js";
import { hasIgnorePragma, hasPragma } from "../format/pragma.js";
import { openSource } from "../format/source.js";
import { loadParsers, loadParsersFor } from "../project/parsers.js";
import type { Position } from "../syntax/index.js";
import { commentTagsIn } from "../template/comments.js";
import { formatTemplate } from "../template/format.js";
import { openTemplate } from "../template/template.js";
import { embeddedOptions } from "./embedded.js";
import { asSaved, recoverOriginal } from "./original.js";
import type { Standing } from "./skipped-files.js";

/**
 * All the tree that Prettier sees. The guard has to read the output before Prettier may have it, so
 * the work is done by the time that parsing ends.
 */
export interface FormattedFile {
  type: "file";
  output: string;
  inputLength: number;
}

export const parser: Parser<FormattedFile> = {
  astFormat: "standard-ruby",
  parse: (text, options) => parse(text, options, format),
  hasPragma,
  hasIgnorePragma,
  locStart: () => 0,
  locEnd: (file) => file.inputLength,
};

/** No file name selects it: a project does, under `overrides`. */
export const templateParser: Parser<FormattedFile> = {
  ...parser,
  astFormat: "standard-ruby-erb",
  parse: (text, options) => parse(text, options, formatErb),
  hasPragma: (text) => hasPragma(commentTagsIn(text)),
  hasIgnorePragma: (text) => hasIgnorePragma(commentTagsIn(text)),
};

async function parse(
  text: string,
  options: ParserOptions<FormattedFile>,
  formatWith: typeof format,
): Promise<FormattedFile> {
  const file = savedFileOf(options);
  const [standing] = await Promise.all([file ? askProject(file) : null, loadParsers()]);
  if (file && standing?.isLeftAlone) {
    return { type: "file", output: asSaved(text, file), inputLength: text.length };
  }
  try {
    const { text: output, notices } = await formatWith(text, options, standing?.rubyVersion);
    for (const notice of notices) warn(notice, options);
    return { type: "file", output, inputLength: text.length };
  } catch (error) {
    throw withLocation(error);
  }
}

/** Null for a mere text, which belongs to no project and is always formatted. */
function savedFileOf({ filepath, parentParser }: ParserOptions<FormattedFile>): string | null {
  return filepath && !parentParser && existsSync(filepath) ? resolve(filepath) : null;
}

async function askProject(file: string): Promise<Standing> {
  const { standingOf } = await import("./skipped-files.js");
  return standingOf(file);
}

async function format(
  text: string,
  options: ParserOptions<FormattedFile>,
  rubyVersion?: number,
): Promise<Formatted> {
  // A fence in Markdown is no file, and gets its line ends from the text around it.
  if (options.parentParser) return formatSource(openSource(text), await embeddedOptions(options));
  const source = openSource(recoverOriginal(text, options));
  return formatSource(source, formatOptionsOf(options, rubyVersion));
}

async function formatErb(
  text: string,
  options: ParserOptions<FormattedFile>,
  rubyVersion?: number,
): Promise<Formatted> {
  await loadParsersFor({ path: "", isTemplate: true });
  const recovered = recoverOriginal(text, options);
  // The line ends of the markup are output, so `endOfLine` has no say while the file can tell them.
  const file = savedFileOf(options);
  const template = openTemplate(file ? asSaved(text, file) : recovered);
  return formatTemplate(template, formatOptionsOf(options, rubyVersion));
}

function formatOptionsOf(
  options: ParserOptions<FormattedFile>,
  rubyVersion?: number,
): ProjectFormatOptions {
  const { printWidth, tabWidth, trailingComma, endOfLine } = options;
  const rubyPlugins = String(options.rubyPlugins ?? "");
  return { printWidth, tabWidth, trailingComma, endOfLine, rubyPlugins, rubyVersion };
}

/** Prettier has no channel for a plugin's warnings, so they go to standard error, as its own do. */
function warn(notice: string, { filepath, parentParser }: ParserOptions<FormattedFile>): void {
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
