import { printFrame } from "../frame.js";
import { printCompilerLine } from "../offense-line.js";
import { paletteOf, type Palette } from "../palette.js";
import type { FileResult, Output, Report, Run } from "../run.js";
import { selectForPeople } from "../selection.js";
import { printLines, printTotals } from "../summary.js";

export default function clang(run: Run, output: Output): Report {
  const palette = paletteOf(output);
  return {
    finish(files) {
      const selection = selectForPeople(files, run);
      const lines = selection.files.flatMap((file) => printFramedOffenses(file, palette));
      output.write(printLines(lines) + printTotals(selection, run));
    },
  };
}

export function printFramedOffenses({ path, offenses }: FileResult, palette: Palette): string[] {
  return offenses.flatMap((offense) => [
    printCompilerLine(path, offense, palette),
    ...printFrame(offense, palette),
  ]);
}
