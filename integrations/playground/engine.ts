import type { TASKS } from "./tasks.js";

type Tasks = typeof TASKS;

export interface Request {
  task: keyof Tasks;
  args: unknown[];
}

export type Reply = { value: unknown } | { failure: string };

const LIMIT_SECONDS = 5;

/** Runs one task at a time in a worker, and gives up the worker when a task takes too long. */
export class Engine {
  private worker: Promise<Worker> | null = null;
  private queue: Promise<unknown> = Promise.resolve();
  private readonly newest = new Map<keyof Tasks, Request>();

  /** Gives undefined, and does no work, if the same task is asked for again before its turn. */
  run<Name extends keyof Tasks>(
    task: Name,
    ...args: Parameters<Tasks[Name]>
  ): Promise<Awaited<ReturnType<Tasks[Name]>> | undefined> {
    const request = { task, args };
    this.newest.set(task, request);
    const answer = this.queue.then(() =>
      this.newest.get(task) === request ? this.send(request) : undefined,
    );
    this.queue = answer.catch(() => undefined);
    return answer as Promise<Awaited<ReturnType<Tasks[Name]>> | undefined>;
  }

  private async send(request: Request): Promise<unknown> {
    let worker: Worker | undefined;
    let timer: number | undefined;
    try {
      worker = await (this.worker ??= startWorker());
      const overdue = new Promise<never>((_, reject) => {
        const message = `This input took more than ${LIMIT_SECONDS} seconds, so it was stopped.`;
        timer = window.setTimeout(() => reject(new Error(message)), LIMIT_SECONDS * 1000);
      });
      return await Promise.race([ask(worker, request), overdue]);
    } catch (error) {
      // After a failure in wasm, its memory cannot be trusted either.
      worker?.terminate();
      this.worker = null;
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }
}

async function startWorker(): Promise<Worker> {
  const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
  try {
    await ask(worker, { task: "start", args: [] });
    return worker;
  } catch (error) {
    worker.terminate();
    throw error;
  }
}

function ask(worker: Worker, request: Request): Promise<unknown> {
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<Reply>) =>
      "failure" in data ? reject(new Error(data.failure)) : resolve(data.value);
    worker.onerror = ({ message }) => reject(new Error(message || "The engine did not load."));
    worker.postMessage(request);
  });
}
