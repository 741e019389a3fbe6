import { SEVERITIES, type Offense, type Severity } from "../lint/offense.js";
import type { FileResult, Run } from "./run.js";

/** Up to this much advice is listed without being asked for. */
const LITTLE_ADVICE = 10;

export interface Selection {
  /** Every file, with the offenses to list. */
  files: readonly FileResult[];
  /** The advice that is still open, listed or not. */
  advice: readonly Offense[];
  hasHiddenAdvice: boolean;
}

export type Threshold = Pick<Run, "failLevel" | "failsOnAnyTier">;

function isAtLeast(severity: Severity, level: Severity): boolean {
  return SEVERITIES.indexOf(severity) >= SEVERITIES.indexOf(level);
}

/** Whether it fails the run. */
export function fails(offense: Offense, { failLevel, failsOnAnyTier }: Threshold): boolean {
  if (offense.corrected) return false;
  if (failLevel) return isAtLeast(offense.severity, failLevel);
  return offense.tier === "gate" || !!failsOnAnyTier;
}

/** Whether every format lists it: it is no advice, was asked for, or fails the run. */
export function isAlwaysListed({ tier, severity }: Offense, run: Run): boolean {
  if (tier !== "advice" || run.advice) return true;
  return run.failLevel !== null && isAtLeast(severity, run.failLevel);
}

export function selectForMachines(files: readonly FileResult[], run: Run): FileResult[] {
  return keep(files, (offense) => isAlwaysListed(offense, run));
}

export function selectForPeople(files: readonly FileResult[], run: Run): Selection {
  const advice = offensesOf(files).filter(({ tier, corrected }) => tier === "advice" && !corrected);
  const hasHiddenAdvice =
    advice.length > LITTLE_ADVICE && advice.some((offense) => !isAlwaysListed(offense, run));
  return {
    files: hasHiddenAdvice ? selectForMachines(files, run) : files,
    advice,
    hasHiddenAdvice,
  };
}

/** For the formats that have no way to say "corrected". */
export function withoutCorrected(files: readonly FileResult[]): FileResult[] {
  return keep(files, ({ corrected }) => !corrected);
}

export function withOffenses(files: readonly FileResult[]): FileResult[] {
  return files.filter(({ offenses }) => offenses.length > 0);
}

export function offensesOf(files: readonly FileResult[]): Offense[] {
  return files.flatMap(({ offenses }) => offenses);
}

function keep(files: readonly FileResult[], test: (offense: Offense) => boolean): FileResult[] {
  return files.map(({ path, offenses }) => ({ path, offenses: offenses.filter(test) }));
}
