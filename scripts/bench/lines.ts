import { describe, type Contender } from "./measure.js";
import type { Workbench } from "./workbench.js";

/** A line of the table. */
export interface Line {
  work: string;
  ours: string;
  other?: string;
  result?: string;
}

/** A line for each peer. `makePeers` is called only if they take part, as it may install or warm one. */
export function versus(
  bench: Workbench,
  work: string,
  contender: Contender,
  makePeers = (): Contender[] => [],
): Line[] {
  const peers = bench.settings.withPeers ? makePeers() : [];
  const [ours, ...theirs] = bench.race([contender, ...peers]);
  if (!ours) return [];
  if (theirs.length === 0) return [{ work, ours: describe(ours) }];
  return theirs.map((timing, index) => {
    const share = ours.seconds / timing.seconds;
    return {
      work: index === 0 ? work : "",
      ours: index === 0 ? describe(ours) : "",
      other: `${peers[index]?.label}: ${describe(timing)}`,
      result: share < 1 ? `${(1 / share).toFixed(1)}x faster` : `${share.toFixed(1)}x the time`,
    };
  });
}
