import type { Offense } from "../../lint/offense.js";
import { printable } from "../escape.js";
import { printSeverityLetter, printTaggedMessage } from "../offense-line.js";
import { paletteOf, type Palette } from "../palette.js";
import type { Output, Report, Run } from "../run.js";
import { selectForPeople, withOffenses } from "../selection.js";
import { printLines, printTotals } from "../summary.js";

export default function simple(run: Run, output: Output): Report {
  const palette = paletteOf(output);
  return {
    finish(files) {
      const selection = selectForPeople(files, run);
      const lines = withOffenses(selection.files).flatMap(({ path, offenses }) => [
        palette.path(`== ${printable(path)} ==`),
        ...offenses.map((offense) => printRow(offense, palette)),
      ]);
      output.write(printLines(lines) + printTotals(selection, run));
    },
  };
}

function printRow(offense: Offense, palette: Palette): string {
  const { line, column } = offense.location;
  const place = [line, column].map((number) => String(number).padStart(3)).join(":");
  const letter = printSeverityLetter(offense.severity, palette);
  return `${letter}:${place}: ${printTaggedMessage(offense, palette)}`;
}
