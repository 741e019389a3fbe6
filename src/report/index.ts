import type { Format, Output, Report, Run } from "./run.js";

export { printable } from "./escape.js";
export type { FileResult, Output, Report, Run } from "./run.js";

/** Each is loaded only when it is asked for. */
const FORMATS = {
  standard: ({ columns }: Output) =>
    columns === null ? import("./formats/standard.js") : import("./formats/terminal.js"),
  progress: () => import("./formats/progress.js"),
  clang: () => import("./formats/clang.js"),
  simple: () => import("./formats/simple.js"),
  quiet: () => import("./formats/quiet.js"),
  emacs: () => import("./formats/emacs.js"),
  files: () => import("./formats/files.js"),
  offenses: () => import("./formats/offenses.js"),
  worst: () => import("./formats/worst.js"),
  json: () => import("./formats/json.js"),
  junit: () => import("./formats/junit.js"),
  tap: () => import("./formats/tap.js"),
  github: () => import("./formats/github.js"),
  gitlab: () => import("./formats/gitlab.js"),
  sarif: () => import("./formats/sarif.js"),
  markdown: () => import("./formats/markdown.js"),
  html: () => import("./html/page.js"),
} satisfies Record<string, (output: Output) => Promise<{ default: Format }>>;

export type FormatName = keyof typeof FORMATS;

export const DEFAULT_FORMAT: FormatName = "standard";

/** For `--help` and for suggestions. */
export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];

/** Aliases, and the abbreviations that RuboCop accepts although several names start with them. */
const ALIASES = new Map<string, FormatName>([
  ["Standard::Formatter", "standard"],
  ["default", "standard"],
  ["offense_count", "offenses"],
  ["worst_offenders", "worst"],
  ["g", "github"],
  ["j", "json"],
  ["s", "simple"],
]);

/** The format that a value of `--format` means: an alias, or the start of only one name. */
export function findFormat(name: string): FormatName | null {
  const [only, another] = FORMAT_NAMES.filter((format) => format.startsWith(name));
  return ALIASES.get(name) ?? (only && !another ? only : null);
}

/** Starts a report, which may write its opening lines at once. */
export async function openReport(format: FormatName, run: Run, output: Output): Promise<Report> {
  return (await FORMATS[format](output)).default(run, output);
}
