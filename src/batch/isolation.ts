// A file that may exhaust memory is checked in a process of its own. A worker would not do: V8 ends
// the whole process when one large allocation fails, and so does the system when it has no more.
import { totalmem } from "node:os";
import { getHeapStatistics } from "node:v8";
import { UserError } from "../project/errors.js";
import { CHILD_VARIABLE, failure, type Job, type Outcome, type Reply } from "./job.js";
import { unpack } from "./packing.js";

/** From here on, starting a process is a small part of the work. */
const LARGE_FILE = 500_000;
/** Well above what the densest Ruby takes. */
const HEAP_PER_BYTE = 2_000;
/** About what a file at the limits takes. */
const MEMORY_PER_PROCESS = 1_500_000_000;

/** The size in bytes from which a file gets its own process. */
export function isolationSize(): number {
  return Math.min(LARGE_FILE, getHeapStatistics().heap_size_limit / HEAP_PER_BYTE);
}

/**
 * Checks each job in a new process, up to `width` at a time. Gives the indexes of the jobs for which
 * none could be started.
 */
export async function runIsolated(
  jobs: Iterable<[index: number, job: Job]>,
  width: number,
  onDone: (index: number, outcome: Outcome) => void,
): Promise<number[]> {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  const lanes = Math.max(1, Math.min(width, Math.floor(memory / MEMORY_PER_PROCESS)));
  const waiting = [...jobs].values();
  const unstarted: number[] = [];
  const work = async (): Promise<void> => {
    for (const [index, job] of waiting) {
      const outcome = await checkInChild(job);
      if (outcome) onDone(index, outcome);
      else unstarted.push(index);
    }
  };
  await Promise.all(Array.from({ length: lanes }, work));
  return unstarted;
}

async function checkInChild(job: Job): Promise<Outcome | null> {
  const { fork } = await import("node:child_process");
  const child = fork(new URL("standard.js", import.meta.url), [], {
    env: { ...process.env, [CHILD_VARIABLE]: "1" },
    serialization: "advanced",
    stdio: ["ignore", "inherit", "pipe", "ipc"],
  });
  const stop = (): void => void child.kill("SIGKILL");
  process.once("exit", stop);
  let last: Reply | undefined;
  let stderr = "";
  child.stderr?.setEncoding("utf8").on("data", (more: string) => (stderr += more));
  child.on("message", (reply: Reply) => {
    last = reply;
    if (reply === "ready") child.send(job);
  });
  const [code, signal] = await new Promise<[number | null, string | null]>((resolve) => {
    child.on("close", (...end) => resolve(end)).on("error", () => resolve([null, null]));
  });
  process.off("exit", stop);

  if (!last) return null;
  if (last === "ready") return failure(causeOfDeath(code, signal, stderr));
  process.stderr.write(stderr);
  if ("objection" in last) throw new UserError(last.objection);
  return unpack(last);
}

function causeOfDeath(code: number | null, signal: string | null, stderr: string): string {
  if (/out of memory|Allocation failed|\bOOM\b/i.test(stderr)) {
    return "Node ran out of memory on this file. Allow it more with NODE_OPTIONS=--max-old-space-size=4096, or ignore the file.";
  }
  if (signal === "SIGKILL") {
    return "The check of this file was killed, as happens when the system runs out of memory.";
  }
  const said = /^\w*Error\b.*/m.exec(stderr)?.[0];
  return `The check of this file ended with ${signal ?? `exit code ${code}`}${said ? `: ${said}` : "."}`;
}
