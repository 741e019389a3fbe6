import { resolve } from "node:path";
import type { Offense } from "../../lint/offense.js";
import { causeOf } from "../../project/errors.js";
import type { FileResult, FormatName } from "../../report/index.js";
import { isAtLeast } from "../../report/selection.js";
import type { Arguments } from "../flags.js";
import { EXIT, type Terminal } from "../terminal.js";
import { chooseReports, openReports, reportStream } from "./reports.js";
import { type Checked, checkSources } from "./runner.js";
import { Session } from "./session.js";
import { findSources, type Source } from "./sources.js";

/** Whoever reads one of these from standard output expects nothing after it. */
const DOCUMENT_FORMATS: readonly string[] = [
  "json",
  "junit",
  "html",
  "sarif",
  "gitlab",
] satisfies FormatName[];

export async function runCheck(args: Arguments, terminal: Terminal): Promise<number> {
  const session = await Session.open(args, terminal);
  terminal.setOptimiser?.(false);
  return args.stdin ? checkStdin(args.stdin, session) : checkFiles(session);
}

export async function checkFiles(session: Session): Promise<number> {
  return checkAndReport(await findSources(session), session);
}

/** Whether an offense fails the run. */
export function fails(offense: Offense, { failLevel, only }: Arguments): boolean {
  if (offense.corrected) return false;
  if (failLevel) return isAtLeast(offense.severity, failLevel);
  return offense.tier === "gate" || only.length > 0;
}

/** Stores each fix, and tells of each problem. Gives the offenses that hold for the file now. */
export async function applyOutcome(
  { source, outcome }: Checked,
  session: Session,
): Promise<Offense[]> {
  for (const problem of outcome.problems) session.fail(source.file, problem);
  if (!outcome.output) return outcome.offenses;
  if (session.args.diff) {
    (await import("./diff.js")).printDiff({ source, outcome }, session);
    return outcome.offenses.filter(({ corrected }) => !corrected);
  }
  try {
    await source.save(outcome.output, outcome.digest);
    return outcome.offenses;
  } catch (error) {
    session.fail(source.file, `Not written: ${causeOf(error)}`);
    return outcome.offenses.map((offense) => ({ ...offense, corrected: false }));
  }
}

async function checkAndReport(sources: readonly Source[], session: Session): Promise<number> {
  const { args } = session;
  const report = await openReports(session, sources.length);
  const checked = await checkSources(sources, session, ({ source, outcome }) =>
    report.progress({ path: session.show(source.file), offenses: outcome.offenses }),
  );
  const files: FileResult[] = [];
  for (const one of checked) {
    files.push({ path: session.show(one.source.file), offenses: await applyOutcome(one, session) });
  }
  report.finish(files);

  if (session.hasErrors) return EXIT.error;
  const wouldChange = args.diff && checked.some(({ outcome }) => outcome.output);
  const failed = files.some(({ offenses }) => offenses.some((offense) => fails(offense, args)));
  return wouldChange || failed ? EXIT.offenses : EXIT.clean;
}

/** An editor puts what we print in place of its buffer, so the source is printed come what may. */
async function checkStdin(name: string, session: Session): Promise<number> {
  const { args, terminal, workspace, choices } = session;
  const file = resolve(terminal.cwd, name);
  const bytes = await terminal.readStdin();
  let result: Uint8Array = bytes;
  const source: Source = { file, bytes, save: (output) => void (result = output) };

  const isExcluded = args.forceExclusion && (await workspace.excludes(file));
  const code = await checkAndReport(isExcluded ? [] : [source], session);
  const isTaken =
    !args.stderr &&
    chooseReports(session).some(({ format, file }) => !file && DOCUMENT_FORMATS.includes(format));
  if (choices.fix !== "none" && !args.diff && !isTaken) {
    reportStream(session).write(`${"=".repeat(20)}\n`);
    terminal.stdout.write(result);
  }
  return code;
}
