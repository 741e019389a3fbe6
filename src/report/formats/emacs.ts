import { resolve } from "node:path";
import { printCompilerLine } from "../offense-line.js";
import { paletteOf } from "../palette.js";
import type { Output, Report, Run } from "../run.js";
import { selectForMachines } from "../selection.js";
import { printLines } from "../summary.js";

export default function emacs(run: Run, output: Output): Report {
  const palette = paletteOf({ color: false });
  return {
    finish(files) {
      const lines = selectForMachines(files, run).flatMap(({ path, offenses }) =>
        offenses.map((offense) => printCompilerLine(resolve(run.cwd, path), offense, palette)),
      );
      output.write(printLines(lines));
    },
  };
}
