import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { defaultCacheRoot, ResultCache } from "../../project/cache.js";
import { digest } from "../../project/disk.js";
import { causeOf } from "../../project/errors.js";
import type { Target } from "../../project/workspace.js";
import { failure, type Job, type Outcome } from "./job.js";
import type { Session } from "./session.js";
import type { Source } from "./sources.js";

export interface Checked {
  source: Source;
  outcome: Outcome;
}

interface Miss {
  source: Source;
  target: Target;
  bytes: Buffer;
}

/**
 * Checks the sources, from the cache where it can. `onDone` hears of each as it ends; the result
 * has them in their own order. Nothing is written.
 */
export async function checkSources(
  sources: readonly Source[],
  session: Session,
  onDone?: (checked: Checked) => void,
): Promise<Checked[]> {
  const cache = openCache(session);
  const done = new Map<Source, Checked>();
  const finish = (source: Source, outcome: Outcome): void => {
    const checked = { source, outcome };
    done.set(source, checked);
    onDone?.(checked);
  };

  const misses: Miss[] = [];
  for (const source of sources) {
    const target = await session.workspace.targetFor(source.file, session.choices);
    let bytes: Buffer;
    try {
      bytes = source.bytes ?? readFileSync(source.file);
    } catch (error) {
      finish(source, failure(causeOf(error)));
      continue;
    }
    const finding = cache?.get(target, digest(bytes));
    if (finding) finish(source, { ...finding, output: null, problems: [] });
    else misses.push({ source, target, bytes });
  }

  await checkMisses(misses, session, ({ source, target }, outcome) => {
    if (!outcome.output && outcome.problems.length === 0) cache?.set(target, outcome);
    finish(source, outcome);
  });
  cache?.save();
  return sources.flatMap((source) => done.get(source) ?? []);
}

export function jobFor({ file, options, project }: Target, bytes?: Uint8Array): Job {
  return { file, bytes, options, root: project.root, plugins: project.plugins };
}

async function checkMisses(
  misses: Miss[],
  { args, project, terminal }: Session,
  onDone: (miss: Miss, outcome: Outcome) => void,
): Promise<void> {
  if (misses.length === 0) return;
  // This loads the engine, whose bytecode V8 takes only while its flags are the defaults.
  terminal.setOptimiser?.(true);
  const { runJobs, threadsFor } = await import("./pool.js");
  const size = misses.reduce((sum, { bytes }) => sum + bytes.length, 0);
  const threads = (args.parallel ?? project.config.parallel) ? threadsFor(size, misses.length) : 1;
  // A process that stays has time to repay what a big job would.
  if (!args.watch) terminal.expectWork?.(size);
  // With the largest first, the threads end together.
  if (threads > 1) misses.sort((a, b) => b.bytes.length - a.bytes.length);
  // Each worker gets a copy of every job, so it had better read its few files itself.
  const jobs = misses.map(({ target, source, bytes }) =>
    jobFor(target, threads > 1 ? source.bytes : bytes),
  );
  await runJobs(jobs, threads, (index, outcome) => {
    const miss = misses[index];
    if (miss) onDone(miss, outcome);
  });
}

/** What an editor sends on standard input is seldom seen twice. */
function openCache({ args, terminal, choices }: Session): ResultCache | null {
  if (args.cache === false || args.stdin) return null;
  const root = resolve(terminal.cwd, args.cacheRoot ?? defaultCacheRoot(terminal.env));
  return new ResultCache(root, choices);
}
