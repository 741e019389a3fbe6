import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { didYouMean } from "../../lint/suggest.js";
import { UserError } from "../../project/errors.js";
import type { FormatName, Report, Run } from "../../report/index.js";
import { DEFAULT_FORMAT, findFormat, FORMAT_NAMES, openReport } from "../../report/index.js";
import type { Invocation } from "../invocation.js";
import { outputTo, type Stream } from "../terminal.js";
import { VERSION } from "../version.js";

/** Each format that was asked for, with its file if it has one. */
export function chooseReports({
  args,
  project,
}: Invocation): { format: FormatName; file?: string }[] {
  const requests = args.reports.length > 0 ? args.reports : [{}];
  return requests.map(({ format: name = project.config.format ?? DEFAULT_FORMAT, file }) => {
    const format = findFormat(name);
    if (format) return { format, file };
    const hint = didYouMean(name, FORMAT_NAMES) || ` Choose from ${FORMAT_NAMES.join(", ")}.`;
    throw new UserError(`There is no format ${name}.${hint}`);
  });
}

export function reportStream({ args, terminal }: Invocation): Stream {
  return args.stderr || args.diff ? terminal.stderr : terminal.stdout;
}

/** All the reports of a run, as one. */
export async function openReports(
  invocation: Invocation,
  fileCount: number,
): Promise<Required<Report>> {
  const { args, terminal, choices } = invocation;
  const run: Run = {
    version: VERSION,
    cwd: terminal.cwd,
    fileCount,
    fix: choices.fix,
    advice: choices.advice,
    failLevel: args.failLevel ?? null,
  };
  const output = outputTo(reportStream(invocation), terminal, args.color);
  const reports: Report[] = [];
  for (const { format, file } of chooseReports(invocation)) {
    const report = file
      ? openFileReport(format, run, resolve(terminal.cwd, file), invocation)
      : openReport(format, run, output);
    reports.push(await report);
  }
  return {
    progress: (file) => reports.forEach((report) => report.progress?.(file)),
    finish: (files) => reports.forEach((report) => report.finish(files)),
  };
}

async function openFileReport(
  format: FormatName,
  run: Run,
  file: string,
  invocation: Invocation,
): Promise<Report> {
  let text = "";
  const write = (more: string): void => void (text += more);
  const report = await openReport(format, run, { write, color: false, columns: null });
  return {
    finish(files) {
      // Only now, so that the file is the same in whatever order the threads ended.
      for (const result of files) report.progress?.(result);
      report.finish(files);
      try {
        mkdirSync(dirname(file), { recursive: true });
        writeFileSync(file, text);
      } catch (error) {
        invocation.fail(file, error);
      }
    },
  };
}
