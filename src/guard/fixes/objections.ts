import type { Range } from "../../syntax/index.js";
import { Shift } from "../../syntax/shift.js";
import type { PrismNode } from "../prism/tree.js";
import { nodesOf, programOf } from "../program.js";
import type { Reading } from "../reading.js";
import { whyRegionDiffers, type ProposedFix } from "./region-check.js";
import { findRegions } from "./regions.js";
import { spellOutUpdates } from "./spelling-out.js";

/** Why the program may do something else after the fixes. */
export interface Objection<Fix> {
  /** One of these is to blame; if there are none, any of them may be. */
  suspects: readonly Fix[];
  reason: string;
}

/**
 * Compares a program before and after fixes, which are in source order and do not overlap. With no
 * objection, all that they did not touch reads the same, and all that they kept runs as it did.
 */
export function findObjections<Fix extends ProposedFix>(
  before: Reading,
  after: Reading,
  fixes: readonly Fix[],
): Objection<Fix>[] {
  if (before.encoding !== after.encoding) {
    return [{ suspects: [], reason: "It would change the file's encoding." }];
  }
  if (shebangOf(before) !== shebangOf(after)) {
    return [{ suspects: [], reason: "It would change the shebang." }];
  }
  const extents = fixes.map((fix) => ({ ...extentOf(fix), fix }));
  const shift = new Shift(fixes.flatMap(({ edits }) => edits));
  const regions = findRegions(programOf(before), programOf(after), extents, shift);
  return regions.flatMap((region) => {
    const suspects = region.fixes.map(({ fix }) => fix);
    const reason = whyRegionDiffers(
      {
        ...region,
        after: spellOutUpdates(region),
        fixes: suspects,
      },
      before,
      after,
    );
    return reason === null ? [] : [{ suspects, reason }];
  });
}

/**
 * Counts the code that has a special meaning only because of where it stands: a range or regexp as
 * a condition, and `begin … end` before `while`. A fix that uncovers such code makes one by accident.
 */
export function countSpecialForms(reading: Reading): number {
  const nodes = nodesOf(reading);
  // Prism looks through `begin … end` for a condition, which Ruby 3.1 does not.
  const wrapped = new Set(
    nodes.flatMap(({ type, children }) => (type === "Begin" ? (children[0]?.children ?? []) : [])),
  );
  return nodes.filter(
    (node) => isPostTestLoop(node) || (isSpecialCondition(node) && !wrapped.has(node)),
  ).length;
}

function isPostTestLoop({ type, flags }: PrismNode): boolean {
  return (type === "While" || type === "Until") && flags !== 0;
}

function isSpecialCondition({ type }: PrismNode): boolean {
  return type === "FlipFlop" || type === "MatchLastLine" || type === "InterpolatedMatchLastLine";
}

function extentOf({ edits }: ProposedFix): Range {
  return { start: edits[0]?.start ?? 0, end: edits.at(-1)?.end ?? 0 };
}

function shebangOf({ text }: Reading): string {
  return /^#!.*/.exec(text)?.[0].trimEnd() ?? "";
}
