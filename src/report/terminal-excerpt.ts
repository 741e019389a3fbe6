import type { Offense } from "../lint/offense.js";
import { printFrame } from "./frame.js";
import { FORMAT_RULE_NAME } from "./offense-line.js";
import type { Palette } from "./palette.js";
import { describeFix, diffRowsOf } from "./preview.js";

const MIN_WIDTH = 30;
const NUMBER_WIDTH = 5;
/** The gutter, and two columns for the marks of a cut line. */
const MARGIN = NUMBER_WIDTH + " │ ".length + 2;

/** What stands below an offense on a terminal: its line with carets, then its fix as a diff. */
export function printExcerpt(offense: Offense, palette: Palette, columns: number): string[] {
  const width = Math.max(MIN_WIDTH, columns - MARGIN);
  const numbered = (line: number | null): string =>
    palette.faint(String(line ?? "").padStart(NUMBER_WIDTH));
  const diff = diffRowsOf(offense, width).map(({ sign, line, text }) => {
    const paint = sign === "+" ? palette.good : sign === "-" ? palette.error : palette.faint;
    return `${numbered(line)} ${paint(`${sign} ${text}`.trimEnd())}`;
  });
  if (offense.rule === FORMAT_RULE_NAME && diff.length > 0) return diff;
  const frame = printFrame(offense, palette, width).map(
    (text, index) =>
      `${numbered(index === 0 ? offense.location.line : null)} ${palette.faint("│")} ${text}`,
  );
  const label = diff.length > 0 && describeFix(offense);
  if (!label) return frame;
  const paint = offense.fix?.safe ? palette.faint : palette.convention;
  return [...frame, `${numbered(null)} ${paint(label)}`, ...diff];
}
