import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { checkAll } from "../../batch/run.js";
import { TODO_FILE } from "../../project/config.js";
import { UserError } from "../../project/errors.js";
import { addToTodo, writeTodo, type RulesByFile } from "../../project/todo.js";
import { printable } from "../../report/index.js";
import { applyOutcome, fails } from "../check/command.js";
import { findInputs } from "../check/find-inputs.js";
import type { Arguments } from "../flags.js";
import { Invocation } from "../invocation.js";
import { EXIT, type Terminal } from "../terminal.js";
import { entries } from "./stale.js";

/** The rules that a todo file puts off for a file; null for all. */
type Listed = (file: string) => string[] | null;

/**
 * Lists what fails the run today, in the whole project, so that only new offenses fail it. A run of
 * some rules knows nothing of the others, and so only adds.
 */
export async function generateTodo(args: Arguments, terminal: Terminal): Promise<number> {
  const invocation = await Invocation.open(args, terminal);
  const { project, choices } = invocation;
  const todoFile = args.todo ? resolve(terminal.cwd, args.todo) : join(project.root, TODO_FILE);
  const adds = choices.only.length > 0 && existsSync(todoFile);
  const listed = await readListed(todoFile, invocation, { mustBeValid: adds });
  const failing = await failingRules(invocation, listed);
  const added = listed ? notYetListed(failing, listed) : failing;
  try {
    if (!adds) writeTodo(todoFile, failing);
    else if (added.size > 0) addToTodo(todoFile, added);
  } catch (error) {
    invocation.fail(todoFile, error);
    return EXIT.error;
  }

  const name = invocation.show(todoFile);
  const count = `${failing.size} ${failing.size === 1 ? "file" : "files"}`;
  const lines = [
    ...(adds ? [] : [`Wrote ${name}, which lists ${count}.`]),
    ...(listed ? intake(added, adds ? name : "It", invocation) : []),
  ];
  terminal.stdout.write(lines.map((line) => `${printable(line)}\n`).join(""));
  return invocation.hasErrors ? EXIT.error : EXIT.clean;
}

/** Null if there is no such file yet. Writing it anew is the way to mend a broken one. */
async function readListed(
  todoFile: string,
  { workspace }: Invocation,
  { mustBeValid }: { mustBeValid: boolean },
): Promise<Listed | null> {
  if (!existsSync(todoFile)) return null;
  try {
    const { ignores } = await workspace.configFiles.open(todoFile);
    return (file) => {
      const found = ignores.flatMap((list) => list.entriesFor(file));
      return found.some(({ rules }) => !rules) ? null : found.flatMap(({ rules }) => rules ?? []);
    };
  } catch (error) {
    if (mustBeValid || !(error instanceof UserError)) throw error;
    return () => [];
  }
}

async function failingRules(invocation: Invocation, listed: Listed | null): Promise<RulesByFile> {
  const { args, project, batch } = invocation;
  const rulesByFile = new Map<string, string[]>();
  for (const checked of await checkAll(await findInputs(invocation, [project.root]), batch)) {
    const { file } = checked.input;
    const failing = (await applyOutcome(checked, invocation)).filter((one) => fails(one, args));
    const invalid = failing.find(({ rule }) => rule === "Lint/Syntax");
    if (invalid) {
      const { location, message } = invalid;
      invocation.fail(file, `Line ${location.line}: A syntax error cannot be put off: ${message}`);
    }
    const found = invalid ? [] : failing.map(({ rule }) => rule);
    // Nothing shows that a file which could not be checked has been mended.
    const kept = invalid || checked.outcome.problems.length > 0 ? (listed?.(file) ?? []) : [];
    if (found.length + kept.length > 0) rulesByFile.set(file, [...new Set([...found, ...kept])]);
  }
  return rulesByFile;
}

function notYetListed(failing: RulesByFile, listed: Listed): RulesByFile {
  const added = new Map<string, string[]>();
  for (const [file, rules] of failing) {
    const names = listed(file);
    const isListed = (rule: string): boolean =>
      !names || names.some((name) => `${rule}/`.startsWith(`${name}/`));
    const more = rules.filter((rule) => !isListed(rule));
    if (more.length > 0) added.set(file, more);
  }
  return added;
}

function intake(added: RulesByFile, subject: string, invocation: Invocation): string[] {
  const count = [...added.values()].flat().length;
  if (count === 0) return [`${subject} took in nothing new.`];
  return [
    `${subject} took in ${entries(count, "new")}:`,
    ...Array.from(added, ([file, rules]) => `  ${invocation.show(file)}: ${rules.join(", ")}`),
  ];
}
