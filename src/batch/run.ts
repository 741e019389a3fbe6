import { join } from "node:path";
import { causeOf } from "../project/errors.js";
import { findRuleNotices, ruleSettingsOf } from "../project/rule-notices.js";
import type { Choices, FileSettings, Project, Workspace } from "../project/workspace.js";
import { ResultCache, type CachePlace } from "./cache.js";
import { Content } from "./content.js";
import { isolationSize, runIsolated } from "./isolation.js";
import { failure, jobFor, type Outcome } from "./job.js";

/** A file to check. */
export interface Item {
  file: string;
  /** The content, when it is not the one on disk. */
  bytes?: Buffer;
  /** Where they differ from those of the batch. */
  choices?: Choices;
}

export interface Checked<Input extends Item> {
  input: Input;
  outcome: Outcome;
}

export interface Batch {
  workspace: Workspace;
  choices: Choices;
  /** Null for no cache. */
  cache: CachePlace | null;
  /** Asked at the end: results must not be kept if a rule was edited after it was loaded. */
  mayCache?(): boolean;
  parallel: boolean;
  /** Called if the cache lacks an answer, before the parsers, printer and rules are imported. */
  beforeImport?(): void;
  /** Called once every thread has loaded the engine, with the number of bytes to check. */
  beforeWork?(bytes: number): void;
}

interface Miss<Input> {
  input: Input;
  settings: FileSettings;
  content: Content;
}

/**
 * Checks the files, from the cache where it can. `onDone` hears of each as it ends; the result has
 * them in their own order. Nothing is written.
 */
export async function checkAll<Input extends Item>(
  inputs: readonly Input[],
  batch: Batch,
  onDone?: (checked: Checked<Input>) => void,
): Promise<Checked<Input>[]> {
  const { workspace, choices } = batch;
  const cache = batch.cache && new ResultCache(batch.cache, choices);
  const done = new Map<Input, Checked<Input>>();
  const finish = (input: Input, { project }: FileSettings, outcome: Outcome): void => {
    for (const path in outcome.reads) workspace.use(join(project.root, path));
    const checked = { input, outcome };
    done.set(input, checked);
    onDone?.(checked);
  };

  const misses: Miss<Input>[] = [];
  const projects = new Set<Project>();
  for (const input of inputs) {
    const settings = await workspace.settingsFor(
      input.file,
      input.choices ? { ...choices, ...input.choices } : choices,
    );
    projects.add(settings.project);
    let content: Content;
    try {
      content = new Content(input.file, input.bytes);
    } catch (error) {
      finish(input, settings, failure(causeOf(error)));
      continue;
    }
    const finding = cache?.get(settings, content);
    if (finding) finish(input, settings, Object.assign(finding, { output: null, problems: [] }));
    else misses.push({ input, settings, content });
  }

  for (const project of projects) await noticeRuleSettings(project, batch, cache);
  await checkMisses(misses, batch, ({ input, settings, content }, outcome) => {
    const isLasting = !outcome.output && outcome.problems.length === 0;
    if (isLasting) cache?.set(settings, outcome, content.stamp);
    finish(input, settings, outcome);
  });
  if (batch.mayCache?.() ?? true) cache?.save();
  return inputs.flatMap((input) => done.get(input) ?? []);
}

/** It takes the engine to know the rules' names, so the notices are cached like offenses. */
async function noticeRuleSettings(
  project: Project,
  batch: Batch,
  cache: ResultCache | null,
): Promise<void> {
  const settings = await ruleSettingsOf(project, batch.workspace);
  if (!settings) return;
  const find = (): Promise<string[]> => {
    batch.beforeImport?.();
    return findRuleNotices(settings);
  };
  const notices = await (cache ? cache.noticesFor(project.root, settings, find) : find());
  for (const notice of notices) batch.workspace.notifyOnce(notice);
}

async function checkMisses<Input extends Item>(
  misses: Miss<Input>[],
  batch: Batch,
  onDone: (miss: Miss<Input>, outcome: Outcome) => void,
): Promise<void> {
  if (misses.length === 0) return;
  batch.beforeImport?.();
  const { runJobs, threadsFor } = await import("./pool.js");
  const threadsOf = (some: Miss<Input>[]): number =>
    batch.parallel ? threadsFor(sizeOf(some), some.length) : 1;
  const hearOf = (some: Miss<Input>[]) => (index: number, outcome: Outcome) => {
    const miss = some[index];
    if (miss) onDone(miss, outcome);
  };
  const checkHere = async (some: Miss<Input>[]): Promise<void> => {
    if (some.length === 0) return;
    const threads = threadsOf(some);
    // With the largest first, the threads end together.
    if (threads > 1) some.sort(largestFirst);
    const jobs = some.map(({ settings, content }) => jobFor(settings, content.bytes));
    await runJobs(jobs, threads, hearOf(some), () => batch.beforeWork?.(sizeOf(some)));
  };

  const limit = isolationSize();
  const small = misses.filter(({ content }) => content.size < limit);
  const large = misses.filter(({ content }) => content.size >= limit).sort(largestFirst);
  if (large.length === 0) return checkHere(small);
  const jobs = large.map(({ settings, content }) => jobFor(settings, content.bytes));
  const isolated = runIsolated(jobs.entries(), threadsOf(large), hearOf(large));
  if (threadsOf(misses) === 1) await isolated;
  const [unstarted] = await Promise.all([isolated, checkHere(small)]);
  await checkHere(unstarted.flatMap((index) => large[index] ?? []));
}

function sizeOf(misses: readonly Miss<unknown>[]): number {
  return misses.reduce((sum, { content }) => sum + content.size, 0);
}

function largestFirst(one: Miss<unknown>, other: Miss<unknown>): number {
  return other.content.size - one.content.size;
}
