import { checkAll } from "../../batch/run.js";
import { pathFrom } from "../../project/paths.js";
import { fails } from "../check/command.js";
import { findInputs } from "../check/find-inputs.js";
import type { Invocation } from "../invocation.js";
import { counted, indented, listed, section } from "./wording.js";

const BLAME_FILE = ".git-blame-ignore-revs";

/** What `standard --fix` would do under the new settings. */
export interface Forecast {
  total: number;
  changing: number;
  /** Files that would still fail the run. */
  failing: number;
  /** The names of those that are not Ruby to us, and that a todo file cannot list. */
  invalid: string[];
  /** The names of those that `.prettierignore` keeps from being formatted. */
  unformatted: string[];
}

/** Writes nothing. */
export async function forecast(invocation: Invocation): Promise<Forecast> {
  const { args, terminal, workspace, batch } = invocation;
  const checked = await checkAll(await findInputs(invocation, [terminal.cwd]), batch);
  const result: Forecast = {
    total: checked.length,
    changing: 0,
    failing: 0,
    invalid: [],
    unformatted: [],
  };
  for (const { input, outcome } of checked) {
    const name = invocation.show(input.file);
    const isInvalid = outcome.offenses.some(({ rule }) => rule === "Lint/Syntax");
    if (outcome.output) result.changing++;
    if (isInvalid || outcome.problems.length > 0) result.invalid.push(name);
    else if (outcome.offenses.some((offense) => fails(offense, args))) result.failing++;
    if (!(await workspace.settingsFor(input.file)).options.format) result.unformatted.push(name);
  }
  return result;
}

export function prettierIgnoreNotice({ unformatted }: Forecast): string[] {
  if (unformatted.length === 0) return [];
  const count = counted(unformatted.length, "Ruby file");
  return [
    "",
    `.prettierignore covers ${count}, which will be linted but not formatted: ${listed(unformatted)}.`,
  ];
}

export interface Commands {
  /** How to call us from the working directory. */
  standard: string;
  /** How git can call us to merge a file, as a shell word; null if there is no repository. */
  mergeDriver: string | null;
  /** The way to the top of the repository. */
  root: string;
  cwd: string;
}

export function nextSteps(
  { total, changing, failing, invalid }: Forecast,
  commands: Commands,
): string[] {
  const { standard, mergeDriver, root, cwd } = commands;
  const steps: string[][] = [];
  const step = (text: string, ...lines: string[]): number =>
    steps.push([text, ...indented(lines, 5)]);
  const share = `${changing} of ${counted(total, "file")} would change`;

  if (invalid.length > 0) {
    step(
      `Mend what cannot be checked, or list it under \`ignore\` in .standard.yml: ${listed(invalid)}.`,
    );
  }
  if (changing > 0) {
    const start = mergeDriver ? "Commit the settings. Then format" : "Format";
    step(`${start} and fix: ${share}.`, `${standard} --fix`);
  }
  if (failing > 0) {
    const count = counted(failing, "file");
    step(
      `Mend the offenses that are left in ${count}, or put them off:`,
      `${standard} --generate-todo`,
    );
  }
  if (changing > 0 && mergeDriver) {
    step(
      "Commit the result by itself, and keep it out of `git blame`:",
      `git rev-parse HEAD >> ${root === cwd ? "" : `${pathFrom(cwd, root)}/`}${BLAME_FILE}`,
      `git config blame.ignoreRevsFile ${BLAME_FILE}`,
    );
    step(
      "To rebase or merge an open branch with no conflicts of layout, run this once in its clone:",
      `git config merge.standard.driver ${mergeDriver}`,
      `printf '%s merge=standard\\n' '*.rb' '*.rake' '*.gemspec' '*.erb' Gemfile Rakefile >> "$(git rev-parse --git-path info/attributes)"`,
    );
  }
  const numbered = steps.flatMap(([text, ...lines], index) => [`${index + 1}. ${text}`, ...lines]);
  return [
    ...(changing === 0 ? ["", `Nothing to format: ${share}.`] : []),
    ...section("Next steps:", numbered),
  ];
}
