// On Node, a text may be a saved file, whose bytes and project have a say.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { ParserOptions } from "prettier";
import { formatSource, type Formatted } from "../format/format.js";
import { openSource } from "../format/source.js";
import { loadParsers, loadParsersFor } from "../project/parsers.js";
import { formatTemplate } from "../template/format.js";
import { openTemplate } from "../template/template.js";
import type { Formatters } from "./definition.js";
import { embeddedOptions } from "./embedded.js";
import { asSaved, recoverOriginal } from "./original.js";
import { formatOptionsOf, type Formatter } from "./parser.js";
import type { Standing } from "./skipped-files.js";

export const PROJECT_FORMATTERS: Formatters = {
  ruby: inProject(formatRuby),
  erb: inProject(formatErb),
};

function inProject(format: typeof formatRuby): Formatter {
  return async (text, options) => {
    const file = savedFileOf(options);
    const [standing] = await Promise.all([file ? askProject(file) : null, loadParsers()]);
    if (file && standing?.isLeftAlone) return { text: asSaved(text, file), notices: [] };
    return format(text, options, standing?.rubyVersion);
  };
}

/** Null for a mere text, which belongs to no project and is always formatted. */
function savedFileOf({ filepath, parentParser }: ParserOptions): string | null {
  return filepath && !parentParser && existsSync(filepath) ? resolve(filepath) : null;
}

async function askProject(file: string): Promise<Standing> {
  const { standingOf } = await import("./skipped-files.js");
  return standingOf(file);
}

async function formatRuby(
  text: string,
  options: ParserOptions,
  rubyVersion?: number,
): Promise<Formatted> {
  // A fence in Markdown is no file, and gets its line ends from the text around it.
  if (options.parentParser) return formatSource(openSource(text), await embeddedOptions(options));
  const source = openSource(recoverOriginal(text, options));
  return formatSource(source, formatOptionsOf(options, rubyVersion));
}

async function formatErb(
  text: string,
  options: ParserOptions,
  rubyVersion?: number,
): Promise<Formatted> {
  await loadParsersFor({ path: "", isTemplate: true });
  const recovered = recoverOriginal(text, options);
  // The line ends of the markup are output, so `endOfLine` has no say while the file can tell them.
  const file = savedFileOf(options);
  const template = openTemplate(file ? asSaved(text, file) : recovered);
  return formatTemplate(template, formatOptionsOf(options, rubyVersion));
}
