import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { Checker } from "./checker.js";
import { drawJobs, type Done, type Job, type Outcome, type Queue } from "./job.js";

/** A thread has to load and warm up everything anew, which less Ruby than this does not repay. */
const BYTES_PER_THREAD = 250_000;
const MOST_THREADS = 8;
/** How long the main thread works before it attends to its workers and to signals. */
const TURN_MILLISECONDS = 25;

export function threadsFor(bytes: number, files: number): number {
  const worthwhile = Math.floor(bytes / BYTES_PER_THREAD);
  return Math.max(1, Math.min(worthwhile, files, availableParallelism(), MOST_THREADS));
}

/** Checks the jobs on this thread and on `threads - 1` others. `onDone` hears of each once. */
export async function runJobs(
  jobs: readonly Job[],
  threads: number,
  onDone: (index: number, outcome: Outcome) => void,
): Promise<void> {
  const queue: Queue = { jobs, counter: new Int32Array(new SharedArrayBuffer(4)) };
  const pending = new Map(jobs.entries());
  const { promise: allDone, resolve } = deferred();
  const finish = ([index, outcome]: Done): void => {
    pending.delete(index);
    onDone(index, outcome);
    if (pending.size === 0) resolve();
  };

  const workers = Array.from({ length: threads - 1 }, () => startWorker(queue, finish));
  const allExited = Promise.all(workers.map(({ exited }) => exited));
  try {
    const checker = new Checker();
    let turnEnd = 0;
    const work = async (share: Iterable<[number, Job]>): Promise<void> => {
      for (const [index, job] of share) {
        finish([index, await checker.check(job)]);
        if (Date.now() < turnEnd) continue;
        await setImmediate();
        turnEnd = Date.now() + TURN_MILLISECONDS;
      }
    };
    await work(drawJobs(queue));
    await Promise.race([allDone, allExited]);
    // What a worker died of is raised here, where it can be reported, if it happens again.
    await work(pending);
  } finally {
    for (const { worker } of workers) void worker.terminate();
  }
}

function startWorker(
  queue: Queue,
  onDone: (done: Done) => void,
): { worker: Worker; exited: Promise<unknown> } {
  const worker = new Worker(new URL("standard.js", import.meta.url), { workerData: queue });
  worker.on("message", onDone).on("error", () => {});
  return { worker, exited: new Promise((resolve) => worker.once("exit", resolve)) };
}

function deferred(): { promise: Promise<void>; resolve: () => void } {
  let resolve = (): void => {};
  const promise = new Promise<void>((settle) => (resolve = settle));
  return { promise, resolve };
}
