// V8 tunes for programs that run for hours, and its optimiser competes with our threads for cores.
import { setFlagsFromString } from "node:v8";

/** Below this many bytes of Ruby, optimising takes longer than it saves. */
const SMALL_JOB = 150_000;
const SMALL_JOB_FLAGS = ["--no-opt", "--no-wasm-dynamic-tiering", "--no-wasm-tier-up"];

/**
 * Below this many, it pays to optimise only the hottest JavaScript, and that cheaply. These are set
 * while V8 may be compiling, so add no flag that it reads in the course of that: those for wasm's
 * loops crash it.
 */
const MEDIUM_JOB = 20_000_000;
const MEDIUM_JOB_FLAGS = [
  "--no-turbo-inlining",
  // Later versions of V8 would complain of this one.
  ...(process.versions.v8.startsWith("11.3.") ? ["--interrupt-budget=600000"] : []),
];

/**
 * Sets V8 up for a job of this size. Under other flags V8 refuses cached bytecode, so every thread
 * must have loaded its own. A small job's flags must come before any wasm is compiled.
 */
export function tuneEngine(bytes: number): void {
  if (bytes < MEDIUM_JOB) setFlags(bytes < SMALL_JOB ? SMALL_JOB_FLAGS : MEDIUM_JOB_FLAGS);
}

export function setOptimiser(isOn: boolean): void {
  setFlagsFromString(isOn ? "--opt" : "--no-opt");
}

function setFlags(flags: readonly string[]): void {
  for (const flag of flags) setFlagsFromString(flag);
}
