import type { Range } from "../syntax/index.js";
import { contains } from "../syntax/query/ranges.js";

/**
 * Each try parses the whole file again, so after this many tries the outermost candidate is kept at
 * once.
 */
const SPARING_TRIES = 24;

/** The statements that are kept as typed. It starts empty and grows by one with each failure. */
export class KeptStatements {
  /** In source order; none is inside another. */
  ranges: Range[] = [];
  private tries = 0;

  /**
   * Keeps the first of the candidates that is not kept already; they run from the innermost
   * outwards. False when there is nothing left to try.
   */
  widen(candidates: readonly Range[]): boolean {
    const worthTrying = this.tries++ < SPARING_TRIES ? candidates : candidates.slice(-1);
    const next = worthTrying.find((range) => !this.ranges.some((kept) => contains(kept, range)));
    if (!next) return false;
    const others = this.ranges.filter((kept) => !contains(next, kept));
    this.ranges = [...others, next].sort((left, right) => left.start - right.start);
    return true;
  }
}
