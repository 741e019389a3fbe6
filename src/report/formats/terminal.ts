import type { Offense } from "../../lint/offense.js";
import { plural } from "../counts.js";
import { printable } from "../escape.js";
import { printFrame } from "../frame.js";
import { printPlace } from "../offense-line.js";
import { paletteOf, type Palette } from "../palette.js";
import { ProgressBar } from "../progress-bar.js";
import type { FileResult, Output, Report, Run } from "../run.js";
import { offensesOf, selectForPeople, withoutCorrected } from "../selection.js";
import { describeAdvice, describeFixes, describeOffenses, printLines } from "../summary.js";

/** Offenses after this many get one line each. */
const FRAMED_OFFENSES = 20;
const MIN_FRAME_WIDTH = 30;
/** A migration has dozens of these, all alike, so its first stands for the rest. */
const MIGRATION_NAMES = "Migration/PreferSymbolKeys";

/** The default report on a terminal. */
export default function terminal(run: Run, output: Output): Report {
  const palette = paletteOf(output);
  const bar = new ProgressBar(run.fileCount, output, palette);
  return {
    progress: () => bar.advance(),
    finish(files) {
      bar.erase();
      const selection = selectForPeople(files, run);
      const found = describeOffenses(files, run);
      const corrected = offensesOf(files).filter((offense) => offense.corrected).length;
      const advice = describeAdvice(selection);
      const text = printLines([
        ...printOffenses(withoutCorrected(selection.files), palette, output.columns ?? 0),
        corrected > 0 ? palette.good(`Fixed ${plural(corrected, "offense")}.`) : null,
        found && palette.strong(corrected > 0 ? `Left ${found}.` : `Found ${found}.`),
        advice && palette.refactor(advice),
        describeFixes(files, run),
      ]);
      if (text !== "") output.write(text);
    },
  };
}

function printOffenses(files: readonly FileResult[], palette: Palette, columns: number): string[] {
  const lines: string[] = [];
  let count = 0;
  for (const { path, offenses } of files) {
    const names = offenses.filter(({ rule }) => rule === MIGRATION_NAMES);
    for (const offense of offenses) {
      if (offense.rule === MIGRATION_NAMES && offense !== names[0]) continue;
      const others = offense === names[0] ? names.length - 1 : 0;
      const more = others > 0 ? ` ${palette.faint(`(and ${others} more in this file)`)}` : "";
      lines.push(printHeadline(path, offense, palette) + more);
      if (++count <= FRAMED_OFFENSES)
        lines.push(...printNumberedFrame(offense, palette, columns), "");
    }
  }
  if (count > FRAMED_OFFENSES) lines.push("");
  return lines;
}

function printHeadline(path: string, offense: Offense, palette: Palette): string {
  const rule = palette[offense.severity](printable(offense.rule));
  const tier = offense.tier === "advice" ? ` ${palette.faint("(advice)")}` : "";
  return `${printPlace(path, offense, palette)}: ${rule}: ${printable(offense.message)}${tier}`;
}

function printNumberedFrame(offense: Offense, palette: Palette, columns: number): string[] {
  const gutter = `${String(offense.location.line).padStart(5)} │ `;
  // Two columns are kept for the marks of a cut line.
  const width = Math.max(MIN_FRAME_WIDTH, columns - gutter.length - 2);
  return printFrame(offense, palette, width).map(
    (line, index) => palette.faint(index === 0 ? gutter : "│ ".padStart(gutter.length)) + line,
  );
}
