import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Offense } from "../../lint/offense.js";
import { didYouMean } from "../../lint/suggest.js";
import { UserError } from "../../project/errors.js";
import { FAILURE_REASONS, failureOffense } from "../../report/failures.js";
import type { FileResult, FormatName, Report, Run } from "../../report/index.js";
import { DEFAULT_FORMAT, findFormat, FORMAT_NAMES, openReport } from "../../report/index.js";
import { fails, type Threshold } from "../../report/selection.js";
import type { Arguments } from "../flags.js";
import { typedCommand } from "../../project/gem.js";
import type { Invocation } from "../invocation.js";
import { outputTo, type Stream } from "../terminal.js";
import { VERSION } from "../version.js";
import type { Input } from "./input.js";

/** Whoever reads one of these from a stream expects nothing else there. */
const DOCUMENT_FORMATS: readonly FormatName[] = ["json", "junit", "html", "sarif", "gitlab"];

/** Each format that was asked for, with its file if it has one. */
function chooseReports({ args, project }: Invocation): { format: FormatName; file?: string }[] {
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

export function printsDocument(invocation: Invocation): boolean {
  return chooseReports(invocation).some(
    ({ format, file }) => !file && DOCUMENT_FORMATS.includes(format),
  );
}

export function thresholdOf({ failLevel, only }: Arguments): Threshold {
  return { failLevel: failLevel ?? null, failsOnAnyTier: only.length > 0 };
}

/** All the reports of a run, as one. Each also gets the run's failures. */
export async function openReports(
  invocation: Invocation,
  inputs: readonly Input[],
): Promise<Required<Report>> {
  const { args, terminal } = invocation;
  const chosen = chooseReports(invocation);
  const has = (name: FormatName): boolean => chosen.some(({ format }) => format === name);
  if (args.displayOnlyFailed && !has("junit")) {
    throw new UserError("--display-only-failed needs --format junit.");
  }
  // The paths that the search could not read.
  const unread = withFailures([], invocation);
  const run = describeRun(invocation, inputs.length + unread.length);
  if (has("html")) run.reasons = await findReasons(inputs, invocation);

  const output = outputTo(reportStream(invocation), terminal, args.color);
  const reports: Report[] = [];
  for (const { format, file } of chosen) {
    const report = file
      ? openFileReport(format, run, resolve(terminal.cwd, file), invocation)
      : openReport(format, run, output);
    reports.push(await report);
  }
  const shown = ({ path, offenses }: FileResult): FileResult => ({
    path,
    offenses: offenses.filter((offense) => isShown(offense, args, run)),
  });
  const progress = (file: FileResult): void =>
    reports.forEach((report) => report.progress?.(shown(file)));
  unread.forEach(progress);
  return {
    progress,
    finish(files) {
      const results = withFailures(files.map(shown), invocation);
      reports.forEach((report) => report.finish(results));
    },
  };
}

function describeRun({ args, terminal, choices, workspace }: Invocation, fileCount: number): Run {
  const { cwd, env } = terminal;
  return {
    version: VERSION,
    command: typedCommand(env),
    cwd,
    // A job may have the files without their `.git`.
    repository:
      workspace.directories.repositoryOf(cwd) ?? (env.GITHUB_WORKSPACE || env.CI_PROJECT_DIR),
    fileCount,
    fix: choices.fix,
    advice: choices.advice,
    omitsPassing: args.displayOnlyFailed,
    ...thresholdOf(args),
  };
}

/** No flag hides what fails the run. */
function isShown(offense: Offense, args: Arguments, run: Run): boolean {
  // Every hook that `--init` ever wrote passes `--staged`.
  const hidesAdvice = !(args.advice ?? !args.staged);
  const mustFail = args.displayOnlyFailLevel || (hidesAdvice && offense.tier === "advice");
  return !mustFail || fails({ ...offense, corrected: false }, run);
}

function withFailures(files: readonly FileResult[], invocation: Invocation): FileResult[] {
  const byPath = new Map(files.map(({ path, offenses }) => [path, offenses]));
  for (const { path, step, cause } of invocation.failures) {
    const name = invocation.show(path);
    byPath.set(name, [...(byPath.get(name) ?? []), failureOffense(step, cause)]);
  }
  return Array.from(byPath, ([path, offenses]) => ({ path, offenses }));
}

/** By the rule's name. This loads the rules, which a run from the cache otherwise need not. */
async function findReasons(
  inputs: readonly Input[],
  { workspace, batch }: Invocation,
): Promise<Record<string, string>> {
  batch.beforeImport?.();
  const { allRules } = await import("../../batch/engine.js");
  const { loadRules } = await import("../../project/plugins.js");
  const projects = await Promise.all(inputs.map(({ file }) => workspace.projectOf(dirname(file))));
  const rules = allRules();
  for (const { plugins } of new Set(projects)) rules.push(...(await loadRules(plugins)));
  return { ...Object.fromEntries(rules.map(({ name, why }) => [name, why])), ...FAILURE_REASONS };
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
