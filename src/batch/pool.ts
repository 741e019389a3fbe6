import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { errorCode } from "../project/errors.js";
import { runIsolated } from "./isolation.js";
import { drawJobs, type FromWorker, type Job, type Outcome, type Queue } from "./job.js";
import { unpack } from "./packing.js";

/** A thread has to load and warm up everything anew, which less Ruby than this does not repay. */
const BYTES_PER_THREAD = 250_000;
const MOST_THREADS = 8;
/** How long the main thread works before it attends to its workers and to signals. */
const TURN_MILLISECONDS = 25;

export function threadsFor(bytes: number, files: number): number {
  const worthwhile = Math.floor(bytes / BYTES_PER_THREAD);
  return Math.max(1, Math.min(worthwhile, files, availableParallelism(), MOST_THREADS));
}

/**
 * Checks the jobs on this thread and on `threads - 1` others. `onDone` hears of each once, and
 * `onLoaded` of when every thread has loaded the engine.
 */
export async function runJobs(
  jobs: readonly Job[],
  threads: number,
  onDone: (index: number, outcome: Outcome) => void,
  onLoaded?: () => void,
): Promise<void> {
  const queue: Queue = { jobs, counter: new Int32Array(new SharedArrayBuffer(4)) };
  const pending = new Map(jobs.entries());
  const { promise: allDone, resolve } = deferred();
  const finish = (index: number, outcome: Outcome): void => {
    pending.delete(index);
    onDone(index, outcome);
    if (pending.size === 0) resolve();
  };

  let loading = threads;
  const hear = (message: FromWorker): void => {
    if (message !== "loaded") finish(message[0], unpack(message[1]));
    else if (--loading === 0) onLoaded?.();
  };

  const workers = Array.from({ length: threads - 1 }, () => startWorker(queue, hear));
  const allExited = Promise.all(workers.map(({ exited }) => exited));
  try {
    // Only now, so that the workers start up meanwhile.
    const checker = new (await import("./checker.js")).Checker();
    hear("loaded");
    let turnEnd = 0;
    const work = async (share: Iterable<[number, Job]>): Promise<void> => {
      for (const [index, job] of share) {
        finish(index, await checker.check(job));
        if (Date.now() < turnEnd) continue;
        await setImmediate();
        turnEnd = Date.now() + TURN_MILLISECONDS;
      }
    };
    await work(drawJobs(queue));
    const ends = await Promise.race([allDone, allExited]);
    if (ends?.includes("ERR_WORKER_OUT_OF_MEMORY")) await runIsolated(pending, 1, finish);
    // What a worker died of is raised here, where it can be reported, if it happens again.
    await work(pending);
  } finally {
    for (const { worker } of workers) void worker.terminate();
  }
}

/** `exited` gives the code of the error that the worker died of, if any. */
function startWorker(
  queue: Queue,
  onMessage: (message: FromWorker) => void,
): { worker: Worker; exited: Promise<string | undefined> } {
  const worker = new Worker(new URL("standard.js", import.meta.url), { workerData: queue });
  let cause: string | undefined;
  worker.on("message", onMessage);
  worker.on("error", (error) => (cause = errorCode(error)));
  return { worker, exited: new Promise((resolve) => worker.once("exit", () => resolve(cause))) };
}

function deferred(): { promise: Promise<null>; resolve: () => void } {
  let resolve = (): void => {};
  const promise = new Promise<null>((settle) => (resolve = () => settle(null)));
  return { promise, resolve };
}
