import type { Offense } from "../../lint/offense.js";
import { groupBy, rank } from "../counts.js";
import { ranking } from "../ranking.js";
import { offensesOf } from "../selection.js";

export default ranking((files) => {
  const byRule = groupBy(offensesOf(files), ({ rule }) => rule);
  return rank(Array.from(byRule, ([rule, group]) => [rule + printSafety(group), group.length]));
});

function printSafety(offenses: readonly Offense[]): string {
  if (offenses.some(({ fix }) => fix && !fix.safe)) return " [Unsafe Correctable]";
  return offenses.some(({ fix }) => fix) ? " [Safe Correctable]" : "";
}
