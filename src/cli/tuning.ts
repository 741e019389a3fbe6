// V8 tunes for programs that run for hours, and its optimiser competes with our threads for cores.
import { setFlagsFromString } from "node:v8";

/** Below this many bytes of Ruby, optimising takes longer than it saves. */
const SMALL_JOB = 150_000;
const SMALL_JOB_FLAGS = ["--no-opt", "--no-wasm-dynamic-tiering", "--no-wasm-tier-up"];

/** Below this many, it pays to optimise only the hottest JavaScript, and that cheaply. */
const MEDIUM_JOB = 20_000_000;
const MEDIUM_JOB_FLAGS = [
  "--no-turbo-inlining",
  // Later versions of V8 would complain of this one.
  ...(process.versions.v8.startsWith("11.3.") ? ["--interrupt-budget=600000"] : []),
];

/** Under other flags V8 refuses cached bytecode, so workers get this long to load theirs. */
const WORKER_START_MILLISECONDS = 250;

/** Sets V8 up for a job of this size. It must come before any wasm is compiled. */
export function tuneEngine(bytes: number): void {
  if (bytes < SMALL_JOB) setFlags(SMALL_JOB_FLAGS);
  if (bytes < MEDIUM_JOB) setTimeout(setFlags, WORKER_START_MILLISECONDS, MEDIUM_JOB_FLAGS).unref();
}

export function setOptimiser(isOn: boolean): void {
  setFlagsFromString(isOn ? "--opt" : "--no-opt");
}

function setFlags(flags: readonly string[]): void {
  for (const flag of flags) setFlagsFromString(flag);
}
