import { SEVERITIES } from "../../lint/offense.js";
import { plural } from "../counts.js";
import { printSeverityLetter } from "../offense-line.js";
import { paletteOf } from "../palette.js";
import type { Output, Report, Run } from "../run.js";
import { isAlwaysListed, offensesOf, selectForPeople } from "../selection.js";
import clang from "./clang.js";

/** One mark for each file as it is done, then the clang report. */
export default function progress(run: Run, output: Output): Report {
  const palette = paletteOf(output);
  output.write(`Inspecting ${plural(run.fileCount, "file")}\n`);
  return {
    progress({ offenses }) {
      const worst = SEVERITIES.findLast((severity) =>
        offenses.some((offense) => offense.severity === severity && isAlwaysListed(offense, run)),
      );
      output.write(worst ? printSeverityLetter(worst, palette) : palette.good("."));
    },
    finish(files) {
      const isClean = offensesOf(selectForPeople(files, run).files).length === 0;
      output.write(isClean ? "\n" : "\n\nOffenses:\n\n");
      clang(run, output).finish(files);
    },
  };
}
