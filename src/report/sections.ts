import type { Offense } from "../lint/offense.js";
import { isFailure } from "./failures.js";
import type { FileResult, Run } from "./run.js";
import { fails, withoutCorrected } from "./selection.js";

export interface Entry {
  path: string;
  offense: Offense;
}

/** In the order in which the default report lists them: what fails comes last. */
export type Sections = Record<"advice" | "belowFailLevel" | "failing" | "failures", Entry[]>;

export function sectionsOf(files: readonly FileResult[], run: Run): Sections {
  const sections: Sections = { advice: [], belowFailLevel: [], failing: [], failures: [] };
  for (const { path, offenses } of withoutCorrected(files)) {
    for (const offense of offenses) sections[sectionOf(offense, run)].push({ path, offense });
  }
  return sections;
}

export function sectionOf(offense: Offense, run: Run): keyof Sections {
  if (isFailure(offense)) return "failures";
  if (fails(offense, run)) return "failing";
  return offense.tier === "advice" ? "advice" : "belowFailLevel";
}
