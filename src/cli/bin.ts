#!/usr/bin/env node
import { constants } from "node:os";
import { errorCode } from "../project/errors.js";
import { main } from "./main.js";
import { tuneEngine } from "./tuning.js";

for (const stream of [process.stdout, process.stderr]) {
  // As in `standard | head`: the reader has all that it wants.
  stream.on("error", (error) => {
    if (errorCode(error) !== "EPIPE") throw error;
  });
}

process.exitCode = await main(process.argv.slice(2), {
  cwd: process.cwd(),
  env: process.env,
  stdout: process.stdout,
  stderr: process.stderr,
  readStdin: async () => Buffer.concat(await process.stdin.toArray()),
  expectWork: tuneEngine,
  deferSignals() {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
      if (process.listenerCount(signal) > 0) continue;
      process.on(signal, () => process.exit(128 + constants.signals[signal]));
    }
  },
});
