import { MAX_NESTING } from "../../syntax/index.js";
import type { Inspection } from "../inspect.js";
import type { Offense } from "../offense.js";
import { applyFixes, type Attempt, type Examiner, type Parsed } from "./attempt.js";

export interface Steps<Source extends Parsed> {
  examiner: Examiner<Source>;
  /** A fix that the guard finds unsafe is then left alone. */
  mustBeSafe: boolean;
  inspect: (source: Source) => Inspection;
  shouldFix: (offense: Offense) => boolean;
  /** Mends the white space around the fixes that were just applied to `before`. */
  fit?: (before: Source, attempt: Attempt<Source>) => Source;
  /** Runs whenever no fix is left. Null when it changes nothing. */
  format?: (source: Source) => Attempt<Source> | null;
}

/** `offenses` are those left in `source`. */
export interface Settled<Source> extends Inspection {
  source: Source;
  corrected: Offense[];
}

interface Pass {
  applied: Offense[];
  isFormat: boolean;
}

/** Fixes that lie within each other take a pass each. */
const MAX_PASSES = MAX_NESTING + 50;
/** Fixes that feed on their own output can double a text with every pass. */
const MAX_GROWTH = 20;
const SMALL_TEXT = 1000;

/**
 * Fixes and formats until nothing changes. If that never happens, it starts over without the fixes
 * of the rules at fault, so that nothing of their churn is left in the text. `open` gives the text
 * to start from each time, so that the trees of a huge one can be let go.
 */
export function settle<Source extends Parsed>(
  open: () => Source,
  steps: Steps<Source>,
): Settled<Source> {
  const outcome = runPasses(open, steps);
  if (!Array.isArray(outcome)) return outcome;
  const fixing = outcome.filter(({ isFormat }) => !isFormat);
  const churn = (fixing.length > 0 ? fixing : outcome).flatMap(({ applied }) => applied);
  const culprits = new Set(churn.map(({ rule }) => rule));
  const settled = settle(open, {
    ...steps,
    shouldFix: (offense) => !culprits.has(offense.rule) && steps.shouldFix(offense),
    format: fixing.length > 0 ? steps.format : undefined,
  });
  const names = [...culprits].sort().join(" and ");
  const problem = `Line ${churn[0]?.location.line ?? 1}: The fixes of ${names} never settle, so they were not applied.`;
  return { ...settled, problems: [problem, ...settled.problems] };
}

/** The settled text, or else the passes that keep it from settling. */
function runPasses<Source extends Parsed>(
  open: () => Source,
  { examiner, mustBeSafe, inspect, shouldFix, fit, format }: Steps<Source>,
): Settled<Source> | Pass[] {
  const passes: Pass[] = [];
  const seen = new Map<string, number>();
  let source = open();
  const maxLength = Math.max(source.tree.text.length, SMALL_TEXT) * MAX_GROWTH;
  for (;;) {
    seen.set(source.input, passes.length);
    const inspection = inspect(source);
    const fixed = applyFixes(source, inspection.offenses.filter(shouldFix), examiner, mustBeSafe);
    const step = fixed.applied.length > 0 ? fixed : format?.(source);
    if (!step) {
      const corrected = passes
        .flatMap(({ applied }) => applied)
        .map((offense) => ({ ...offense, corrected: true }));
      return { ...inspection, source, corrected };
    }
    passes.push({ applied: step.applied, isFormat: step !== fixed });
    source = step === fixed && fit ? fit(source, step) : step.source;
    const cycleStart = seen.get(source.input);
    if (cycleStart !== undefined) return passes.slice(cycleStart);
    const isRunaway = step === fixed && source.tree.text.length > maxLength;
    if (isRunaway || passes.length === MAX_PASSES) return passes.slice(-2);
  }
}
