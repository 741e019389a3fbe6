import { resolve } from "node:path";
import { printable } from "../escape.js";
import type { Output, Report, Run } from "../run.js";
import { selectForMachines, withOffenses } from "../selection.js";
import { printLines } from "../summary.js";

export default function files(run: Run, output: Output): Report {
  return {
    finish(results) {
      const offenders = withOffenses(selectForMachines(results, run));
      output.write(printLines(offenders.map(({ path }) => printable(resolve(run.cwd, path)))));
    },
  };
}
