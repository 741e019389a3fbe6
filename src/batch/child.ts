import { once } from "node:events";
import { statSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { UserError } from "../project/errors.js";
import { Checker } from "./checker.js";
import { CHILD_VARIABLE, type Job, type Reply } from "./job.js";
import { pack } from "./packing.js";

/** The whole life of a process that `isolation.ts` starts: one job, and its outcome. */
export async function checkForParent(beforeWork: (bytes: number) => void): Promise<never> {
  Reflect.deleteProperty(process.env, CHILD_VARIABLE);
  const asked = once(process, "message");
  await send("ready");
  const [job] = (await asked) as [Job];
  beforeWork(job.bytes?.length ?? statSync(job.file, { throwIfNoEntry: false })?.size ?? 0);
  // Else V8 lets garbage grow to several times what is in use.
  setFlagsFromString("--heap-growing-percent=15");
  try {
    await send(pack(await new Checker().check(job)));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    await send({ objection: error.message });
  }
  // A team's rule may have left a timer running.
  process.exit();
}

function send(reply: Reply): Promise<unknown> {
  return new Promise((resolve) => process.send?.(reply, resolve));
}
