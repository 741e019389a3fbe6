import type { Offense } from "../lint/offense.js";
import { countBy, plural } from "./counts.js";
import { isFailure } from "./failures.js";
import type { FileResult, Run } from "./run.js";
import { fails, offensesOf, selectForMachines, type Selection } from "./selection.js";

/** "6 offenses in 3 files", of those still open; null for none. Advice that passes is no offense. */
export function describeOffenses(files: readonly FileResult[], run: Run): string | null {
  const isCounted = (offense: Offense): boolean =>
    !offense.corrected && !isFailure(offense) && (offense.tier !== "advice" || fails(offense, run));
  const counts = files.map(({ offenses }) => offenses.filter(isCounted).length).filter(Boolean);
  if (counts.length === 0) return null;
  const total = counts.reduce((sum, count) => sum + count);
  return `${plural(total, "offense")} in ${plural(counts.length, "file")}`;
}

/** The line that counts the files that could not be checked or written; null for none. */
export function describeFailures(files: readonly FileResult[]): string | null {
  const { length } = files.filter(({ offenses }) => offenses.some(isFailure));
  return length > 0 ? `${plural(length, "file")} could not be checked or fixed in full.` : null;
}

/** The line that counts advice by department; null when there is none. */
export function describeAdvice({ advice, hasHiddenAdvice }: Selection, run: Run): string | null {
  if (advice.length === 0) return null;
  const departments = countBy(advice, ({ rule }) => rule.split("/", 1).join())
    .map(([department, count]) => `${count} ${department}`)
    .join(", ");
  const hint = hasHiddenAdvice ? ` Run \`${run.command} --advice\` to list it.` : "";
  return `Advice: ${departments}.${hint}`;
}

/** Says what `--fix` or `--fix-unsafely` would mend beyond this run; null when nothing. */
export function describeFixes(files: readonly FileResult[], run: Run): string | null {
  let safe = 0;
  let unsafe = 0;
  for (const { fix, corrected, tier } of offensesOf(files)) {
    if (!fix || corrected || (tier === "advice" && !run.advice)) continue;
    if (fix.safe && run.fix === "none") safe++;
    if (!fix.safe && run.fix !== "unsafe") unsafe++;
  }
  if (safe === 0) {
    if (unsafe === 0) return null;
    return `Run \`${run.command} --fix-unsafely\` to fix ${plural(unsafe, "offense")}, then review the change.`;
  }
  const more = unsafe > 0 ? `; \`--fix-unsafely\` fixes ${unsafe} more` : "";
  return `Run \`${run.command} --fix\` to fix ${plural(safe, "offense")}${more}.`;
}

/** The end of RuboCop's text formats. Scripts match on its first line. */
export function printTotals(selection: Selection, run: Run): string {
  const offenses = offensesOf(selectForMachines(selection.files, run));
  const corrected = offenses.filter((offense) => offense.corrected).length;
  const totals = [
    `${plural(selection.files.length, "file")} inspected`,
    `${offenses.length > 0 ? plural(offenses.length, "offense") : "no offenses"} detected`,
  ];
  if (corrected > 0) totals.push(`${plural(corrected, "offense")} corrected`);
  const notes = [describeAdvice(selection, run), describeFixes(selection.files, run)];
  return printLines(["", totals.join(", "), ...notes]);
}

/** Ends each line, and skips those that are null. */
export function printLines(lines: readonly (string | null)[]): string {
  return lines.map((line) => (line === null ? "" : `${line}\n`)).join("");
}
