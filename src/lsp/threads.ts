import { Worker } from "node:worker_threads";
import type { CheckOptions } from "../check/request.js";
import { causeOf } from "../project/errors.js";
import type { Plugin } from "../project/plugins.js";
import type { Answer, Question } from "./questions.js";

/** Each has parsers of its own, and wasm memory that never shrinks. */
const MOST_THREADS = 3;

/** All that a thread needs to make a `Draft`. */
export interface DraftPlan {
  /** Tells apart the versions of a document, and the settings that each was read under. */
  id: number;
  document: { uri: string; languageId: string; version: number; text: string };
  options: CheckOptions;
  root: string;
  plugins: Plugin[];
}

export interface Job {
  plan: DraftPlan;
  question: Question;
  /** Goes up when the project's modules have changed, which only a new thread can see. */
  generation: number;
  /** Asked when its turn comes: by then the user may have typed on. */
  isWanted(): boolean;
  onWarning(problem: string): void;
  onUse(file: string): void;
}

export type Reply =
  { answer: Answer } | { failure: string } | { warning: string } | { used: string };

/** Answers for large documents, so that the main thread stays free for the others. */
export class Threads {
  private threads: Thread[] = [];

  /** `script` is the built `thread.ts`. */
  constructor(private readonly script: URL) {}

  run(job: Job): Promise<Answer> {
    const { uri } = job.plan.document;
    const thread = this.threads.find(({ uris }) => uris.has(uri)) ?? this.leastUsed();
    thread.uris.add(uri);
    return thread.run(job);
  }

  /** Ends a thread that no open document needs. */
  release(uri: string): void {
    for (const thread of this.threads) {
      if (thread.uris.delete(uri) && thread.uris.size === 0) thread.stop();
    }
    this.threads = this.threads.filter(({ uris }) => uris.size > 0);
  }

  private leastUsed(): Thread {
    if (this.threads.length < MOST_THREADS) this.threads.push(new Thread(this.script));
    return this.threads.reduce((best, one) => (one.uris.size < best.uris.size ? one : best));
  }
}

/** Runs one job at a time. */
class Thread {
  readonly uris = new Set<string>();
  private worker: Worker | null = null;
  private generation = 0;
  /** Hears the worker until the next job, as a rule's handler may fail after the answer. */
  private hear: (reply: Reply) => void = () => {};
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly script: URL) {}

  run(job: Job): Promise<Answer> {
    const isWanted = (): boolean => this.uris.has(job.plan.document.uri) && job.isWanted();
    const answer = this.queue.then(() => (isWanted() ? this.send(job) : []));
    this.queue = answer.catch(() => {});
    return answer;
  }

  /** A job that is running gets an empty answer. */
  stop(): void {
    void this.worker?.terminate();
    this.worker = null;
    this.hear({ answer: [] });
  }

  private send({ plan, question, generation, onWarning, onUse }: Job): Promise<Answer> {
    if (generation !== this.generation) this.stop();
    this.generation = generation;
    const worker = (this.worker ??= this.start());
    return new Promise((resolve, reject) => {
      this.hear = (reply) => {
        if ("answer" in reply) resolve(reply.answer);
        else if ("failure" in reply) reject(new Error(reply.failure));
        else if ("warning" in reply) onWarning(reply.warning);
        else onUse(reply.used);
      };
      worker.postMessage({ plan, question });
    });
  }

  private start(): Worker {
    const worker = new Worker(this.script, { stdout: true });
    // What a team's rule prints must stay out of the protocol's stream.
    worker.stdout.on("data", (chunk: Buffer) => process.stderr.write(chunk));
    const fail = (failure: string): void => {
      if (this.worker !== worker) return;
      this.hear({ failure });
      this.stop();
    };
    return worker
      .on("message", (reply: Reply) => this.worker === worker && this.hear(reply))
      .on("error", (error) => fail(causeOf(error)))
      .on("exit", (code) => fail(`The thread for a large file ended with code ${code}.`));
  }
}
