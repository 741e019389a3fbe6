import { constants } from "node:os";
import { isMainThread } from "node:worker_threads";
import { errorCode } from "../project/errors.js";
import { main } from "./main.js";
import { setOptimiser, tuneEngine } from "./tuning.js";

/** Runs the command as this process, or takes a share of its files as one of its workers. */
export async function start(): Promise<void> {
  if (!isMainThread) return (await import("../batch/worker.js")).work();

  for (const stream of [process.stdout, process.stderr]) stream.on("error", allowClosedPipe);
  process.exitCode = await main(process.argv.slice(2), {
    cwd: process.cwd(),
    env: process.env,
    stdout: process.stdout,
    stderr: process.stderr,
    readStdin: async () => Buffer.concat(await process.stdin.toArray()),
    expectWork: tuneEngine,
    setOptimiser,
    deferSignals,
  });
}

/** As in `standard | head`: the reader has all that it wants. */
function allowClosedPipe(error: Error): void {
  if (errorCode(error) !== "EPIPE") throw error;
}

function deferSignals(): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    if (process.listenerCount(signal) > 0) continue;
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
}
