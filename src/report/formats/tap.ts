import { printable } from "../escape.js";
import { paletteOf } from "../palette.js";
import type { FileResult, Output, Report, Run } from "../run.js";
import { selectForMachines } from "../selection.js";
import { printLines } from "../summary.js";
import { printFramedOffenses } from "./clang.js";

export default function tap(run: Run, output: Output): Report {
  return {
    finish(files) {
      const tests = selectForMachines(files, run).flatMap(printTest);
      output.write(printLines([`1..${files.length}`, ...tests]));
    },
  };
}

function printTest(file: FileResult, index: number): string[] {
  const status = file.offenses.every(({ corrected }) => corrected) ? "ok" : "not ok";
  // In a file named `a # TODO.rb`, a bare `#` would start a TAP directive that hides the failure.
  const name = printable(file.path).replace(/[\\#]/g, "\\$&");
  const details = printFramedOffenses(file, paletteOf({ color: false }));
  return [`${status} ${index + 1} - ${name}`, ...details.map((line) => `# ${line}`)];
}
