import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { runReport, type Report } from "./reference.js";

const COMMAND = fileURLToPath(new URL("../../../dist/standard.js", import.meta.url));

export function buildCommand(): void {
  execFileSync("npm", ["run", "--silent", "build"], { stdio: "inherit" });
}

/** What our built command reports in a project. */
export function reportOf(args: readonly string[], project: string): Report {
  return runReport(process.execPath, [COMMAND, ...args], project);
}
