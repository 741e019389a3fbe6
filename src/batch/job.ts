import type { CheckOptions } from "../check/request.js";
import type { Plugin } from "../project/plugins.js";
import type { FileSettings } from "../project/workspace.js";
import type { Finding } from "./cache.js";
import type { Packed } from "./packing.js";

/** One file to check, as plain data that can be sent to a worker. */
export interface Job {
  file: string;
  /** Stands in for the file's content on disk. */
  bytes?: Uint8Array;
  options: CheckOptions;
  root: string;
  plugins: Plugin[];
}

export interface Outcome extends Finding {
  /** The fixed content, in the file's own encoding; null when nothing changed. */
  output: Uint8Array | null;
  problems: string[];
}

/** What a worker starts with. All threads draw their next job from the one counter. */
export interface Queue {
  jobs: readonly Job[];
  counter: Int32Array;
}

export type FromWorker = "loaded" | [index: number, outcome: Packed<Outcome>];

/** Set for a process that the command starts to check one file. */
export const CHILD_VARIABLE = "STANDARD_RUBY_CHILD";

/** What that process says: first that it can take its job, then how that ended. */
export type Reply = "ready" | Packed<Outcome> | { objection: string };

export function* drawJobs({ jobs, counter }: Queue): Generator<[index: number, job: Job]> {
  for (;;) {
    const index = Atomics.add(counter, 0, 1);
    const job = jobs[index];
    if (!job) return;
    yield [index, job];
  }
}

export function jobFor({ file, options, project }: FileSettings, bytes?: Uint8Array): Job {
  return { file, bytes, options, root: project.root, plugins: project.plugins };
}

export function failure(problem: string): Outcome {
  return { digest: "", offenses: [], reads: {}, output: null, problems: [problem] };
}
