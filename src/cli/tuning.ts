import { setFlagsFromString } from "node:v8";

/** Below this many bytes of Ruby, optimising the parsers takes longer than it saves. */
const SMALL_JOB = 150_000;

/** Sets V8 up for a job of this size. It must come before any wasm is compiled. */
export function tuneEngine(bytes: number): void {
  if (bytes >= SMALL_JOB) return;
  setFlagsFromString("--no-wasm-dynamic-tiering");
  setFlagsFromString("--no-wasm-tier-up");
}
