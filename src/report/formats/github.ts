import type { Offense } from "../../lint/offense.js";
import { printable } from "../escape.js";
import { namedMessage } from "../offense-line.js";
import type { Output, Report, Run } from "../run.js";
import { isAtLeast, selectForMachines, withoutCorrected } from "../selection.js";
import { printLines } from "../summary.js";

/** Workflow commands, which GitHub Actions turns into annotations. */
export default function github(run: Run, output: Output): Report {
  return {
    finish(files) {
      const lines = withoutCorrected(selectForMachines(files, run)).flatMap(({ path, offenses }) =>
        offenses.map((offense) => printCommand(path, offense, run)),
      );
      output.write(printLines(lines));
    },
  };
}

function printCommand(path: string, offense: Offense, run: Run): string {
  const { line, column } = offense.location;
  const file = printable(path.replace(/[%\r\n:,]/g, encodeURIComponent));
  const message = printable(namedMessage(offense).replace(/[%\r\n]/g, encodeURIComponent));
  return `::${levelOf(offense, run)} file=${file},line=${line},col=${column}::${message}`;
}

function levelOf({ severity, tier }: Offense, { failLevel }: Run): string {
  const isError = failLevel === null ? tier !== "advice" : isAtLeast(severity, failLevel);
  return isError ? "error" : "warning";
}
