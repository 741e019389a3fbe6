import { parentPort, workerData } from "node:worker_threads";
import { Checker } from "./checker.js";
import { drawJobs, type FromWorker, type Queue } from "./job.js";
import { pack } from "./packing.js";

export async function work(): Promise<void> {
  const send = (message: FromWorker): void => parentPort?.postMessage(message);
  const checker = new Checker();
  send("loaded");
  for (const [index, job] of drawJobs(workerData as Queue)) {
    send([index, pack(await checker.check(job))]);
  }
}
