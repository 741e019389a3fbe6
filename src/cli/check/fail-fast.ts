import { statSync } from "node:fs";
import { checkAll, type Checked } from "../../batch/run.js";
import type { Invocation } from "../invocation.js";
import { warn } from "../terminal.js";
import type { Input } from "./input.js";

/** Each batch is this many times the last: an early offense ends the run early, and a clean run has few. */
const GROWTH = 8;

/** For `--fail-fast`: the newest file first, up to the first that fails. */
export async function checkUntilFailure(
  inputs: readonly Input[],
  invocation: Invocation,
  hasFailed: (checked: Checked<Input>) => boolean,
  onDone: (checked: Checked<Input>) => void,
): Promise<Checked<Input>[]> {
  const waiting = inputs
    .map((input) => ({ input, time: modifiedAt(input.file) }))
    .sort((one, other) => other.time - one.time)
    .map(({ input }) => input);
  // The size of a first batch says nothing of the job's, by which V8 would be tuned.
  const batch = { ...invocation.batch, beforeWork: undefined };
  const done: Checked<Input>[] = [];
  for (let size = 1; waiting.length > 0; size *= GROWTH) {
    for (const checked of await checkAll(waiting.splice(0, size), batch)) {
      done.push(checked);
      onDone(checked);
      if (!hasFailed(checked) || done.length === inputs.length) continue;
      warn(
        invocation.terminal,
        `--fail-fast stopped after ${done.length} of ${inputs.length} files.`,
      );
      return done;
    }
  }
  return done;
}

/** A file that cannot be looked at goes last, and its check tells why. */
function modifiedAt(file: string): number {
  try {
    return statSync(file).mtimeMs;
  } catch {
    return 0;
  }
}
