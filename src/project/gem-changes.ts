import { lockedVersions } from "../lint/facts/gems.js";
import { minorVersionOf, satisfies } from "../lint/facts/versions.js";

/** A gem that two lockfiles have at different versions, or that only one has. */
export interface GemChange {
  gem: string;
  /** Whether it is more than a step from one patch release to another. */
  isMinor: boolean;
}

export function gemChangesBetween(before: string | null, after: string | null): GemChange[] {
  const [old, current] = [lockedVersions(before), lockedVersions(after)];
  return [...new Set([...old.keys(), ...current.keys()])]
    .filter((gem) => old.get(gem) !== current.get(gem))
    .map((gem) => ({ gem, isMinor: seriesOf(old.get(gem)) !== seriesOf(current.get(gem)) }));
}

/** Whether the source of a team's rule may ask about a gem. */
export function namesGem(source: string, gem: string): boolean {
  return source.split(/[^\w-]+/).includes(gem);
}

/** `7.1.0.rc1` does not yet meet `>= 7.1`, so it is a series of its own. */
function seriesOf(version: string | undefined): string | undefined {
  const minor = version && minorVersionOf(version);
  return minor && satisfies(version, `>= ${minor}`) ? minor : version;
}
