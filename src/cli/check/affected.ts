import { basename, dirname } from "node:path";
import { checkAll } from "../../batch/run.js";
import { readOptional } from "../../project/disk.js";
import { UserError } from "../../project/errors.js";
import type { Repository } from "../../project/git.js";
import { Influence, SCHEMA_FILE, type Bearing, type Change } from "../../project/influence.js";
import { memoize } from "../../project/memo.js";
import { pathFrom, withSlashes } from "../../project/paths.js";
import { findFiles, isRubyFile } from "../../project/search.js";
import { isSettingsFile } from "../../project/workspace.js";
import type { Invocation } from "../invocation.js";
import { warn } from "../terminal.js";

/** A Ruby file whose result may differ because of a change to `cause`. */
interface Effect {
  file: string;
  cause: string;
  bearing: Bearing;
}

/** The files besides `known` that the changes since `base` bear on. A notice says why. */
export async function affectedFiles(
  { base, files }: { base: string | null; files: string[] },
  known: readonly string[],
  repository: Repository,
  invocation: Invocation,
): Promise<string[]> {
  const changes = possibleCauses(files, invocation).map((file) => ({
    file,
    before: () => (base === null ? null : repository.textAt(base, file)),
    after: () => readOptional(file),
  }));
  if (changes.length === 0) return [];
  const possible = await effectsOn(await otherFiles(known, invocation), changes, invocation);
  const effects = await confirmed(possible, invocation);
  const affected = [...new Set(effects.map(({ file }) => file))];
  if (affected.length > 0) {
    const more = affected.length === 1 ? "1 more file" : `${affected.length} more files`;
    warn(invocation.terminal, `Checking ${more}, as ${causesOf(effects, invocation)} changed.`);
  }
  return affected;
}

/** A hook must not fix or fail on what is no part of the commit, so it only says what it left out. */
export async function tellOfUnstaged(
  staged: readonly string[],
  repository: Repository,
  invocation: Invocation,
): Promise<void> {
  const { terminal } = invocation;
  const changes = possibleCauses(repository.stagedPaths(), invocation).map((file) => ({
    file,
    before: () => repository.textAt("HEAD", file),
    after: () => repository.textAt("", file),
  }));
  try {
    const others = changes.length > 0 ? await otherFiles(staged, invocation) : [];
    const causes = causesOf(await effectsOn(others, changes, invocation), invocation);
    if (causes) {
      const way = "`standard --changed` checks them.";
      warn(
        terminal,
        `Files that are not staged were not checked, though ${causes} changed. ${way}`,
      );
    }
  } catch (error) {
    // Another package's broken settings are no reason to stop this commit.
    if (!(error instanceof UserError)) throw error;
    warn(terminal, `Files that are not staged were not looked at: ${error.message}`);
  }

  if (staged.length === 0) return;
  const edits = possibleCauses(repository.unstagedPaths(), invocation).map((file) => ({
    file,
    before: () => repository.textAt("", file),
    after: () => readOptional(file),
  }));
  const causes = causesOf(await effectsOn(staged, edits, invocation), invocation);
  if (causes) warn(terminal, `This check goes by changes to ${causes} that are not staged.`);
}

/** Plain Ruby bears on no other file, unless a team's rule reads it. */
function possibleCauses(files: readonly string[], { project }: Invocation): string[] {
  return files.filter(
    (file) =>
      project.plugins.length > 0 ||
      !isRubyFile(file) ||
      isSettingsFile(basename(file)) ||
      withSlashes(file).endsWith(`/${SCHEMA_FILE}`),
  );
}

async function otherFiles(known: readonly string[], invocation: Invocation): Promise<string[]> {
  const { args, terminal, workspace } = invocation;
  const options = { cwd: terminal.cwd, forceExclusion: true, onError() {} };
  const skipped = new Set(known);
  return (await findFiles(args.paths, workspace, options)).filter((file) => !skipped.has(file));
}

async function effectsOn(
  files: readonly string[],
  changes: readonly Change[],
  { workspace }: Invocation,
): Promise<Effect[]> {
  if (changes.length === 0) return [];
  const influence = new Influence(workspace);
  const over = memoize((directory) => influence.over(directory, changes));
  const effects: Effect[] = [];
  for (const file of files) {
    for (const { change, bearingOn } of await over(dirname(file))) {
      const bearing = bearingOn(file);
      if (bearing) effects.push({ file, cause: change.file, bearing });
    }
  }
  return effects;
}

/** Without those where no rule turns out to read the changed file. */
async function confirmed(effects: Effect[], invocation: Invocation): Promise<Effect[]> {
  const files = new Set(effects.map(({ file }) => file));
  for (const { file, bearing } of effects) if (bearing === "certain") files.delete(file);
  const items = Array.from(files, (file) => ({ file, choices: { fix: "none" as const } }));
  const checked = await checkAll(items, invocation.batch);
  const outcomes = new Map(checked.map(({ input, outcome }) => [input.file, outcome]));
  const kept: Effect[] = [];
  for (const effect of effects) {
    const { root } = await invocation.workspace.projectOf(dirname(effect.file));
    const reads = outcomes.get(effect.file)?.reads;
    if (!reads || pathFrom(root, effect.cause) in reads) kept.push(effect);
  }
  return kept;
}

function causesOf(effects: readonly Effect[], invocation: Invocation): string {
  const causes = new Set(effects.map(({ cause }) => cause));
  return Array.from(causes, (cause) => invocation.show(cause)).join(" and ");
}
