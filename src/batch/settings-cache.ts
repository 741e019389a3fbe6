import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { digest } from "../project/disk.js";
import type { Recall } from "../project/memo.js";
import { readSealed, writeSealed } from "./sealed-file.js";

/** Keeps the last answer on each subject, in a file of its own. Any failure is only a miss. */
export function recallFrom(directory: string): Recall {
  return async <Answer>(subject: string, basis: string, find: () => Promise<Answer>) => {
    const file = join(directory, `settings.${digest(subject)}`);
    // V8's format, unlike JSON, has a width of `Infinity`. It may change with V8.
    const key = basis + process.versions.v8;
    const known = readSealed(file, key);
    if (known) return deserialize(known) as Answer;
    const answer = await find();
    try {
      mkdirSync(directory, { recursive: true, mode: 0o700 });
      writeSealed(file, serialize(answer), key);
    } catch {
      // A read-only home or a full disk costs speed and nothing else.
    }
    return answer;
  };
}
