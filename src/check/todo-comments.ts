import { type ParsedSource } from "../format/source.js";
import { dataOf, findDifference } from "../guard/index.js";
import { type Wording } from "../lint/disabling.js";
import type { Settled } from "../lint/fixes/settle.js";
import type { Offense } from "../lint/offense.js";
import { unlessUnreadable } from "./examiner.js";
import type { Language } from "./languages.js";

const TODO: Wording = { off: "rubocop:todo", on: "rubocop:enable" };

interface Steps {
  language: Language;
  rubyVersion: number;
  isDue: (offense: Offense) => boolean;
  /** Fixes and formats a text, as the run does. */
  settle: (source: ParsedSource) => Settled<ParsedSource>;
}

/** Silences what is left with comments. An offense that no comment can silence stays. */
export function addTodoComments(start: Settled<ParsedSource>, steps: Steps): Settled<ParsedSource> {
  let state = start;
  for (let passedOver = 0; ;) {
    const offense = state.offenses.filter(steps.isDue)[passedOver];
    if (!offense) return state;
    const next = silence(offense, state, steps);
    if (next) state = next;
    else passedOver++;
  }
}

function silence(
  offense: Offense,
  { source, offenses, corrected, problems }: Settled<ParsedSource>,
  { language, rubyVersion, isDue, settle }: Steps,
): Settled<ParsedSource> | null {
  const { rule } = offense;
  const input = language.edit(source, language.disable(source, offense, TODO));
  const commented = unlessUnreadable(() => language.open(input, undefined, rubyVersion));
  if (!commented || !differsInCommentsOnly(source, commented)) return null;
  const next = settle(commented);
  const gone = offenses.filter(isDue).length - next.offenses.filter(isDue).length;
  if (gone <= 0 || next.problems.some((problem) => !problems.includes(problem))) return null;
  // One comment serves every offense of its rule on the lines that it reaches.
  const silenced = offenses
    .slice(offenses.indexOf(offense))
    .filter((one) => one.rule === rule)
    .slice(0, gone)
    .map((one): Offense => ({ ...one, corrected: true, isPutOff: true }));
  return { ...next, problems, corrected: [...corrected, ...silenced, ...next.corrected] };
}

function differsInCommentsOnly({ reading }: ParsedSource, other: ParsedSource): boolean {
  const { subject = "comment" } = findDifference(reading, other.reading) ?? {};
  return subject === "comment" && dataOf(reading.parsed) === dataOf(other.reading.parsed);
}
