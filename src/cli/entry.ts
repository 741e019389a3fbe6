import { fstatSync, writeFileSync } from "node:fs";
import { constants } from "node:os";
import { setImmediate } from "node:timers/promises";
import { isMainThread } from "node:worker_threads";
import { CHILD_VARIABLE } from "../batch/job.js";
import { causeOf, errorCode } from "../project/errors.js";
import { main } from "./main.js";
import { EXIT, NO_WORKING_DIRECTORY, type Stream } from "./terminal.js";
import { setOptimiser, tuneEngine } from "./tuning.js";

let defersSignals = false;

/** Runs the command as this process, or takes a share of its files as one of its workers or children. */
export async function start(): Promise<void> {
  if (!isMainThread) return (await import("../batch/worker.js")).work();
  if (process.send && process.env[CHILD_VARIABLE]) {
    return (await import("../batch/child.js")).checkForParent(tuneEngine);
  }

  process.stdout.on("error", onOutputError);
  process.stderr.on("error", (error) => isClosedPipe(error) || process.exit(EXIT.error));
  process.exitCode = await main(process.argv.slice(2), {
    cwd: workingDirectory(),
    env: process.env,
    stdout: fstatSync(process.stdout.fd).isFile() ? OUTPUT_FILE : process.stdout,
    stderr: process.stderr,
    readStdin: async () => Buffer.concat(await process.stdin.toArray()),
    expectWork: tuneEngine,
    setOptimiser,
    deferSignals,
  });
  if (defersSignals) await deferSignals();
}

function workingDirectory(): string {
  try {
    return process.cwd();
  } catch (error) {
    const isGone = errorCode(error) === "ENOENT";
    return quit(isGone ? NO_WORKING_DIRECTORY : `The working directory: ${causeOf(error)}`);
  }
}

/** Node's own stream takes a write that a full disk cut short for a whole one. */
const OUTPUT_FILE: Stream = {
  write(chunk) {
    try {
      writeFileSync(process.stdout.fd, chunk);
    } catch (error) {
      onOutputError(error);
    }
  },
};

function onOutputError(error: unknown): void {
  if (!isClosedPipe(error)) quit(`Cannot write to standard output: ${causeOf(error)}`);
}

/** As in `standard | head`: the reader has all that it wants. */
function isClosedPipe(error: unknown): boolean {
  return errorCode(error) === "EPIPE";
}

function quit(message: string): never {
  process.stderr.write(`standard: ${message}\n`);
  process.exit(EXIT.error);
}

async function deferSignals(): Promise<void> {
  for (const signal of defersSignals ? [] : (["SIGINT", "SIGTERM", "SIGHUP"] as const)) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
  defersSignals = true;
  // Only between two turns is the event loop sure to have looked for signals.
  await setImmediate();
  await setImmediate();
}
