import { basename, dirname, resolve } from "node:path";
import type { Outcome } from "../../batch/job.js";
import { checkAll, type Item } from "../../batch/run.js";
import type { IgnoreEntry } from "../../project/config.js";
import type { Directories } from "../../project/directories.js";
import { errorCode } from "../../project/errors.js";
import { composed } from "../../project/globs.js";
import { plainPathOf } from "../../project/ignore-list.js";
import { isInside } from "../../project/paths.js";
import type { Debt } from "../../project/todo.js";
import type { Invocation } from "../invocation.js";
import { warn } from "../terminal.js";

/** An entry of a todo file, and the files that it is there for. */
interface Claim {
  entry: IgnoreEntry;
  files: string[];
}

export function entries(count: number, adjective: string): string {
  return `${count} ${adjective} ${count === 1 ? "entry" : "entries"}`;
}

/** Only a run of all rules over all that a todo file covers can tell. */
export async function tellOfStaleEntries(
  inputs: readonly Item[],
  invocation: Invocation,
): Promise<void> {
  const { args, choices, terminal } = invocation;
  const isPartial = args.stdin || args.staged || args.changed || args.failFast;
  if (isPartial || choices.only.length + choices.except.length > 0) return;
  const scopes = args.paths.map((path) => resolve(terminal.cwd, path));
  for (const todoFile of todoFilesOver(inputs, invocation)) {
    if (!scopes.some((scope) => isInside(scope, dirname(todoFile)))) continue;
    const { length } = await staleEntries(todoFile, inputs, invocation);
    if (length === 0) continue;
    const way = `\`standard --prune-todo\` removes ${length === 1 ? "it" : "them"}.`;
    warn(terminal, `${invocation.show(todoFile)} has ${entries(length, "stale")}. ${way}`);
  }
}

export function todoFilesOver(inputs: readonly Item[], invocation: Invocation): Set<string> {
  const { project, workspace } = invocation;
  const directories = new Set([project.root, ...inputs.map(({ file }) => dirname(file))]);
  return new Set([...directories].flatMap((one) => workspace.packages.todoFileOf(one) ?? []));
}

/**
 * What silences nothing, as its files are gone or mended. It takes a second check of the listed
 * files, for the listed rules alone, which is cached like the first.
 */
export async function staleEntries(
  todoFile: string,
  inputs: readonly Item[],
  invocation: Invocation,
): Promise<Debt[]> {
  const claims = await claimsOf(todoFile, inputs, invocation);
  const rulesByFile = new Map<string, string[]>();
  for (const { entry, files } of claims) {
    for (const file of files) {
      rulesByFile.set(file, [...(rulesByFile.get(file) ?? []), ...(entry.rules ?? [])]);
    }
  }
  // A file that is listed whole needs every rule, and its other entries wait for that one to go.
  for (const { entry, files } of claims) {
    if (!entry.rules) for (const file of files) rulesByFile.set(file, []);
  }
  const items = Array.from(rulesByFile, ([file, only]) => ({ file, choices: { only } }));
  const checked = await checkAll(items, { ...invocation.batch, choices: { withoutTodo: true } });
  const outcomes = new Map(checked.map(({ input, outcome }) => [input.file, outcome]));
  return claims.flatMap(({ entry: { pattern, rules }, files }) =>
    (rules ?? [null])
      .filter((rule) => files.every((file) => isMended(outcomes.get(file), rule)))
      .map((rule) => ({ pattern, rule })),
  );
}

function isMended(outcome: Outcome | undefined, rule: string | null): boolean {
  if (!outcome || outcome.problems.length > 0) return false;
  if (rule) return !!outcome.silentRules?.includes(rule);
  return outcome.offenses.every(({ tier }) => tier !== "gate");
}

/** Without the entries that leave out a folder or a glob whole, which the search does not enter. */
async function claimsOf(
  todoFile: string,
  inputs: readonly Item[],
  { workspace }: Invocation,
): Promise<Claim[]> {
  const { config, ignores } = await workspace.configFiles.open(todoFile);
  const claims: Claim[] = [];
  const broad = new Map<IgnoreEntry, string[]>();
  for (const entry of config.ignore) {
    const path = plainPathOf(entry.pattern);
    const file = path === null ? null : resolve(dirname(todoFile), path);
    const kind = file === null ? "glob" : kindOf(file, workspace.directories);
    if (file && kind === "file") claims.push({ entry, files: [file] });
    else if (entry.rules || kind === "nothing") broad.set(entry, []);
  }
  for (const { file } of broad.size > 0 ? inputs : []) {
    for (const list of ignores) for (const one of list.entriesFor(file)) broad.get(one)?.push(file);
  }
  return [...claims, ...Array.from(broad, ([entry, files]) => ({ entry, files }))];
}

function kindOf(path: string, directories: Directories): "file" | "other" | "nothing" {
  const { entries, error } = directories.list(dirname(path));
  if (error) return ["ENOENT", "ENOTDIR"].includes(errorCode(error) ?? "") ? "nothing" : "other";
  // A pattern takes in a name however its accents are encoded.
  const name = basename(path);
  const entry = entries.get(name);
  if (entry) return entry.isFile() ? "file" : "other";
  return [...entries.keys()].some((one) => composed(one) === composed(name)) ? "other" : "nothing";
}
