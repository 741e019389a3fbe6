import { stripVTControlCharacters } from "node:util";
import { SEVERITIES } from "../../lint/offense.js";
import { groupBy, plural } from "../counts.js";
import { printable } from "../escape.js";
import { nextSteps } from "../hints.js";
import { FORMAT_RULE_NAME, printPlace } from "../offense-line.js";
import { paletteOf, type Palette } from "../palette.js";
import { messageAboveDiff } from "../preview.js";
import { ProgressBar } from "../progress-bar.js";
import type { Output, Report, Run } from "../run.js";
import { sectionsOf, type Entry, type Sections } from "../sections.js";
import { offensesOf, selectForPeople } from "../selection.js";
import { describeAdvice, describeFailures, describeOffenses, printLines } from "../summary.js";
import { printExcerpt } from "../terminal-excerpt.js";

/** The other offenses get one line each. */
const EXCERPTS = 20;
/** A migration has dozens of these, all alike, so its first stands for the rest. */
const MIGRATION_NAMES = "Migration/PreferSymbolKeys";
const MAX_HEADING_WIDTH = 80;

interface Item extends Entry {
  /** How many more offenses it stands for. */
  others: number;
}

interface Screen {
  palette: Palette;
  columns: number;
}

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
      const advice = describeAdvice(selection, run);
      const failures = describeFailures(files);
      const screen = { palette, columns: output.columns ?? 0 };
      const text = printLines([
        ...printSections(sectionsOf(selection.files, run), screen),
        advice && palette.refactor(advice),
        corrected > 0 ? palette.good(`Fixed ${plural(corrected, "offense")}.`) : null,
        found && palette.strong(corrected > 0 ? `Left ${found}.` : `Found ${found}.`),
        failures && palette.strong(palette.error(failures)),
        ...nextSteps(files, run).map((line, index) => (index > 0 ? palette.faint(line) : line)),
      ]);
      if (text !== "") output.write(text);
    },
  };
}

function printSections(sections: Sections, screen: Screen): string[] {
  const advice = toItems(sections.advice);
  const passing = toItems(sections.belowFailLevel);
  const failing = toItems(sections.failing);
  const excerpted = new Set([failing, passing, advice].flatMap(byUrgency).slice(0, EXCERPTS));
  const { refactor, convention, error } = screen.palette;
  const parts = [
    { title: "Advice, which does not fail the run", paint: refactor, items: advice },
    { title: "Below the fail level", paint: convention, items: passing },
    { title: "Offenses that fail the run", paint: error, items: failing },
    { title: "Errors", paint: error, items: toItems(sections.failures) },
  ].filter(({ items }) => items.length > 0);
  const width = Math.min(screen.columns, MAX_HEADING_WIDTH);
  return parts.flatMap(({ title, paint, items }) => [
    ...(parts.length > 1 ? [paint(`── ${title} `.padEnd(width, "─")), ""] : []),
    ...printItems(items, excerpted, screen),
  ]);
}

function toItems(entries: readonly Entry[]): Item[] {
  const isName = ({ offense }: Entry): boolean => offense.rule === MIGRATION_NAMES;
  const names = groupBy(entries.filter(isName), ({ path }) => path);
  return entries.flatMap((entry) => {
    const alike = (isName(entry) && names.get(entry.path)) || [entry];
    return alike[0] === entry ? [{ ...entry, others: alike.length - 1 }] : [];
  });
}

/** Lint before layout. The rules take turns, the graver first, so that a common one cannot take all. */
function byUrgency(items: readonly Item[]): Item[] {
  const gravity = ({ offense }: Item): number => SEVERITIES.indexOf(offense.severity);
  return [...groupBy(items, ({ offense }) => offense.rule).values()]
    .flatMap((group) => group.map((item, turn) => ({ item, turn })))
    .sort(
      (one, other) =>
        isLayout(one.item) - isLayout(other.item) ||
        one.turn - other.turn ||
        gravity(other.item) - gravity(one.item),
    )
    .map(({ item }) => item);
}

function isLayout({ offense }: Item): number {
  return Number(offense.rule === FORMAT_RULE_NAME);
}

/** The end of a long report is what stays on the screen, so lint and excerpts go there. */
function printItems(items: readonly Item[], excerpted: Set<Item>, screen: Screen): string[] {
  const { palette, columns } = screen;
  const sorted = items.toSorted((one, other) => isLayout(other) - isLayout(one));
  const brief = sorted
    .filter((item) => !excerpted.has(item))
    .map((item) => printHeadline(item, item.offense.message, screen));
  const full = sorted
    .filter((item) => excerpted.has(item))
    .flatMap((item) => [
      printHeadline(item, messageAboveDiff(item.offense), screen),
      ...printExcerpt(item.offense, palette, columns),
      "",
    ]);
  return brief.length > 0 ? [...brief, "", ...full] : full;
}

/** A message that would be wrapped in the middle of a word gets a line of its own. */
function printHeadline(
  { path, offense, others }: Item,
  message: string,
  { palette, columns }: Screen,
): string {
  const rule = palette[offense.severity](printable(offense.rule));
  const notes = [
    ...(offense.tier === "advice" ? ["(advice)"] : []),
    ...(others > 0 ? [`(and ${others} more in this file)`] : []),
  ];
  const start = `${printPlace(path, offense, palette)}: ${rule}:`;
  const end = [printable(message), ...notes.map(palette.faint)].join(" ");
  const fits = stripVTControlCharacters(`${start} ${end}`).length <= columns;
  return start + (fits ? " " : "\n    ") + end;
}
