import type { Output, Report, Run } from "../run.js";
import { offensesOf, selectForMachines } from "../selection.js";
import simple from "./simple.js";

/** The simple report, or nothing at all when there is no offense. */
export default function quiet(run: Run, output: Output): Report {
  return {
    finish(files) {
      if (offensesOf(selectForMachines(files, run)).length > 0) simple(run, output).finish(files);
    },
  };
}
