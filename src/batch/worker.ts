import { parentPort, workerData } from "node:worker_threads";
import { Checker } from "./checker.js";
import { drawJobs, type Done, type Queue } from "./job.js";
import { pack } from "./packing.js";

export async function work(): Promise<void> {
  const checker = new Checker();
  for (const [index, job] of drawJobs(workerData as Queue)) {
    parentPort?.postMessage([index, pack(await checker.check(job))] satisfies Done);
  }
}
