import type { Offense } from "../lint/offense.js";

/** These stand where a rule's name does, so that every format can carry a failure. */
const NAMES = { check: "Error/NotChecked", write: "Error/NotWritten" } as const;

export type Step = keyof typeof NAMES;

export const FAILURE_REASONS: Record<string, string> = {
  [NAMES.check]:
    "The file could not be checked in full, so it may have offenses that are not listed.",
  [NAMES.write]: "The fixed text could not be stored, so the file is as it was.",
};

/** What went wrong with a file, as an offense that fails at any level. */
export function failureOffense(step: Step, cause: string): Offense {
  const line = Number(/^Line (\d+)/.exec(cause)?.[1] ?? 1);
  return {
    rule: NAMES[step],
    tier: "gate",
    severity: "fatal",
    message: cause,
    range: { start: 0, end: 0 },
    location: { line, column: 1, lastLine: line, lastColumn: 1, length: 0 },
    sourceLine: "",
    fix: null,
    corrected: false,
  };
}

export function isFailure({ rule }: Offense): boolean {
  return rule === NAMES.check || rule === NAMES.write;
}
