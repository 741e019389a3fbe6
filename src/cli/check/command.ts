import { resolve } from "node:path";
import { checkAll, type Checked } from "../../batch/run.js";
import type { Offense } from "../../lint/offense.js";
import { causeOf } from "../../project/errors.js";
import { pathFrom } from "../../project/paths.js";
import { isRecognized } from "../../project/search.js";
import { failureOffense } from "../../report/failures.js";
import type { FileResult } from "../../report/index.js";
import { fails as failsAt } from "../../report/selection.js";
import type { Arguments } from "../flags.js";
import { unreadSettings } from "../init/other-tools.js";
import { Invocation } from "../invocation.js";
import { EXIT, warn, type Terminal } from "../terminal.js";
import { tellOfStaleEntries } from "../todo/stale.js";
import { findInputs } from "./find-inputs.js";
import { mayBeRuby, type Input } from "./input.js";
import { openReports, printsDocument, reportStream, thresholdOf } from "./reports.js";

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
export function fails(offense: Offense, args: Arguments): boolean {
  return failsAt(offense, thresholdOf(args));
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
    invocation.fail(input.file, `Not written: ${causeOf(error)}`, "write");
    return outcome.offenses.map((offense) => ({ ...offense, corrected: false }));
  }
}

async function checkAndReport(inputs: readonly Input[], invocation: Invocation): Promise<number> {
  const { args } = invocation;
  const report = await openReports(invocation, inputs);
  const checked = await checkInputs(inputs, invocation, ({ input, outcome }) => {
    const failures = outcome.problems.map((problem) => failureOffense("check", problem));
    report.progress({
      path: invocation.show(input.file),
      offenses: [...outcome.offenses, ...failures],
    });
  });
  const files: FileResult[] = [];
  for (const one of checked) {
    files.push({
      path: invocation.show(one.input.file),
      offenses: await applyOutcome(one, invocation),
    });
  }
  listFixes(files, invocation);
  await tellOfStaleEntries(inputs, invocation);
  report.finish(files);

  if (invocation.hasErrors) return EXIT.error;
  const isChanged = checked.some(({ outcome }) => outcome.output);
  const failed = files.some(({ offenses }) => offenses.some((offense) => fails(offense, args)));
  return failed || (isChanged && (args.diff || args.failsOnFix)) ? EXIT.offenses : EXIT.clean;
}

async function checkInputs(
  inputs: readonly Input[],
  invocation: Invocation,
  onDone: (checked: Checked<Input>) => void,
): Promise<Checked<Input>[]> {
  const { args } = invocation;
  if (!args.failFast) return checkAll(inputs, invocation.batch, onDone);
  const hasFailed = ({ outcome: { offenses, problems, output } }: Checked<Input>): boolean =>
    problems.length > 0 ||
    !!(output && args.failsOnFix) ||
    offenses.some((one) => fails(one, args));
  return (await import("./fail-fast.js")).checkUntilFailure(inputs, invocation, hasFailed, onDone);
}

/** Names each file that was written, with the rules that changed it. */
function listFixes(files: readonly FileResult[], invocation: Invocation): void {
  const { args, terminal } = invocation;
  if (args.stdin || (args.stderr && printsDocument(invocation))) return;
  for (const { path, offenses } of files) {
    const rules = new Set(offenses.filter(({ corrected }) => corrected).map(({ rule }) => rule));
    if (rules.size > 0) warn(terminal, `Fixed ${path}: ${[...rules].sort().join(", ")}`);
  }
}

/** An editor puts what we print in place of its buffer, so the source is printed come what may. */
async function checkStdin(name: string, invocation: Invocation): Promise<number> {
  const { args, terminal, workspace, choices } = invocation;
  const file = resolve(terminal.cwd, name);
  const bytes = await terminal.readStdin();
  let result: Uint8Array = bytes;
  const input: Input = { file, bytes, save: (output) => void (result = output) };

  const isForeign =
    args.onlyRecognizedFileTypes &&
    !(await isRecognized(file, workspace, () => bytes.toString("latin1", 0, 160)));
  const isExcluded = isForeign || (args.forceExclusion && (await workspace.excludes(file)));
  const code = await checkAndReport(
    isExcluded || !mayBeRuby(file, invocation) ? [] : [input],
    invocation,
  );
  const isTaken = !args.stderr && printsDocument(invocation);
  if (choices.fix !== "none" && !args.diff && !isTaken) {
    reportStream(invocation).write(`${"=".repeat(20)}\n`);
    terminal.stdout.write(result);
  }
  return code;
}
