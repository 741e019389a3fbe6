import { resolve } from "node:path";
import { checkAll, type Checked } from "../../batch/run.js";
import type { Offense } from "../../lint/offense.js";
import { causeOf } from "../../project/errors.js";
import { pathFrom } from "../../project/paths.js";
import type { FileResult, FormatName } from "../../report/index.js";
import { isAtLeast } from "../../report/selection.js";
import type { Arguments } from "../flags.js";
import { unreadSettings } from "../init/other-tools.js";
import { Invocation } from "../invocation.js";
import { EXIT, warn, type Terminal } from "../terminal.js";
import { findInputs } from "./find-inputs.js";
import type { Input } from "./input.js";
import { chooseReports, openReports, reportStream } from "./reports.js";

/** Whoever reads one of these from standard output expects nothing after it. */
const DOCUMENT_FORMATS: readonly string[] = [
  "json",
  "junit",
  "html",
  "sarif",
  "gitlab",
] satisfies FormatName[];

export async function runCheck(args: Arguments, terminal: Terminal): Promise<number> {
  const invocation = await Invocation.open(args, terminal);
  terminal.setOptimiser?.(false);
  if (!args.stdin && !args.staged && !args.config) suggestInit(invocation);
  return args.stdin ? checkStdin(args.stdin, invocation) : checkFiles(invocation);
}

function suggestInit({ terminal, workspace }: Invocation): void {
  const { cwd } = terminal;
  const names = unreadSettings(cwd, workspace.directories).map((file) => pathFrom(cwd, file));
  if (names.length === 0) return;
  warn(
    terminal,
    `The settings in ${names.join(" and ")} are not read. \`standard --init\` imports them.`,
  );
}

export async function checkFiles(invocation: Invocation): Promise<number> {
  return checkAndReport(await findInputs(invocation), invocation);
}

/** Whether an offense fails the run. */
export function fails(offense: Offense, { failLevel, only }: Arguments): boolean {
  if (offense.corrected) return false;
  if (failLevel) return isAtLeast(offense.severity, failLevel);
  return offense.tier === "gate" || only.length > 0;
}

/** Stores each fix, and tells of each notice and problem. Gives the offenses that hold for the file now. */
export async function applyOutcome(
  { input, outcome }: Checked<Input>,
  invocation: Invocation,
): Promise<Offense[]> {
  for (const notice of outcome.notices ?? []) {
    warn(invocation.terminal, `${invocation.show(input.file)}: ${notice}`);
  }
  for (const problem of outcome.problems) invocation.fail(input.file, problem);
  if (!outcome.output) return outcome.offenses;
  if (invocation.args.diff) {
    (await import("./diff.js")).printDiff({ input, outcome }, invocation);
    return outcome.offenses.filter(({ corrected }) => !corrected);
  }
  try {
    await input.save(outcome.output, outcome.digest);
    return outcome.offenses;
  } catch (error) {
    invocation.fail(input.file, `Not written: ${causeOf(error)}`);
    return outcome.offenses.map((offense) => ({ ...offense, corrected: false }));
  }
}

async function checkAndReport(inputs: readonly Input[], invocation: Invocation): Promise<number> {
  const { args } = invocation;
  const report = await openReports(invocation, inputs.length);
  const checked = await checkAll(inputs, invocation.batch, ({ input, outcome }) =>
    report.progress({ path: invocation.show(input.file), offenses: outcome.offenses }),
  );
  const files: FileResult[] = [];
  for (const one of checked) {
    files.push({
      path: invocation.show(one.input.file),
      offenses: await applyOutcome(one, invocation),
    });
  }
  report.finish(files);

  if (invocation.hasErrors) return EXIT.error;
  const wouldChange = args.diff && checked.some(({ outcome }) => outcome.output);
  const failed = files.some(({ offenses }) => offenses.some((offense) => fails(offense, args)));
  return wouldChange || failed ? EXIT.offenses : EXIT.clean;
}

/** An editor puts what we print in place of its buffer, so the source is printed come what may. */
async function checkStdin(name: string, invocation: Invocation): Promise<number> {
  const { args, terminal, workspace, choices } = invocation;
  const file = resolve(terminal.cwd, name);
  const bytes = await terminal.readStdin();
  let result: Uint8Array = bytes;
  const input: Input = { file, bytes, save: (output) => void (result = output) };

  const isExcluded = args.forceExclusion && (await workspace.excludes(file));
  const code = await checkAndReport(isExcluded ? [] : [input], invocation);
  const isTaken =
    !args.stderr &&
    chooseReports(invocation).some(
      ({ format, file }) => !file && DOCUMENT_FORMATS.includes(format),
    );
  if (choices.fix !== "none" && !args.diff && !isTaken) {
    reportStream(invocation).write(`${"=".repeat(20)}\n`);
    terminal.stdout.write(result);
  }
  return code;
}
