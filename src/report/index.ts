import type { Format, Output, Report, Run } from "./run.js";

export { printable } from "./escape.js";
export type { FileResult, Output, Report, Run } from "./run.js";

/** Each is loaded only when it is asked for. */
const FORMATS = {
  standard: () => import("./formats/standard.js"),
} satisfies Record<string, () => Promise<{ default: Format }>>;

export type FormatName = keyof typeof FORMATS;

export const DEFAULT_FORMAT: FormatName = "standard";

/** For `--help` and for suggestions. */
export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];

/** The format that a value of `--format` means, or null. */
export function findFormat(name: string): FormatName | null {
  if (name === "Standard::Formatter") return "standard";
  return FORMAT_NAMES.find((format) => format === name) ?? null;
}

/** Starts a report, which may write its opening lines at once. */
export async function openReport(format: FormatName, run: Run, output: Output): Promise<Report> {
  return (await FORMATS[format]()).default(run, output);
}
