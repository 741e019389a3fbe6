import type { Offense } from "../../lint/offense.js";
import { printable } from "../escape.js";
import { namedMessage } from "../offense-line.js";
import { fromRepository } from "../repository-paths.js";
import type { Output, Report, Run } from "../run.js";
import { fails, selectForMachines, withoutCorrected } from "../selection.js";
import { printLines } from "../summary.js";

/** Workflow commands, which GitHub Actions turns into annotations. */
export default function github(run: Run, output: Output): Report {
  return {
    finish(files) {
      const lines = withoutCorrected(selectForMachines(fromRepository(files, run), run)).flatMap(
        ({ path, offenses }) => offenses.map((offense) => printCommand(path, offense, run)),
      );
      output.write(printLines(lines));
    },
  };
}

function printCommand(path: string, offense: Offense, run: Run): string {
  const { line, column } = offense.location;
  const file = printable(path.replace(/[%\r\n:,]/g, encodeURIComponent));
  const message = printable(namedMessage(offense).replace(/[%\r\n]/g, encodeURIComponent));
  return `::${fails(offense, run) ? "error" : "warning"} file=${file},line=${line},col=${column}::${message}`;
}
