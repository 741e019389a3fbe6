import { excludedUntil, type Branch } from "./branches.js";
import type { Access } from "./variable.js";

/**
 * The writes of a variable so far, and how far back among them a read has to look. It only saves
 * time: one value that nothing reads would else send each later read past all the writes since.
 */
export class Horizon {
  readonly writes: Access[] = [];
  private oldest = 0;
  /** For each offset at which some writes that were passed over come into sight, the oldest. */
  private readonly returning = new Map<number, number>();
  private readonly lastInBranch = new Map<Branch, Access>();
  private readonly nextInBranch = new Map<Access, Access>();
  /** The last write that runs whatever happens. */
  private certain: { index: number; offset: number } | undefined;
  /** For each access, the least offset from it on. A trailing condition runs before its body. */
  private readonly leastOffsets: number[];

  constructor(
    private readonly accesses: readonly Access[],
    private readonly unread: ReadonlySet<Access>,
  ) {
    let least = Infinity;
    this.leastOffsets = accesses
      .toReversed()
      .map(({ offset }) => (least = Math.min(least, offset)))
      .reverse();
  }

  add(write: Access): void {
    const { branch, inClosure, offset } = write;
    const previous = this.lastInBranch.get(branch);
    if (previous) this.nextInBranch.set(previous, write);
    this.lastInBranch.set(branch, write);
    if (branch.isScope && !inClosure) this.certain = { index: this.writes.length, offset };
    this.writes.push(write);
  }

  /** The read at this index of the accesses sees no unread write before the one that is given. */
  oldestInSight(readIndex: number): number {
    const offset = this.accesses[readIndex]?.offset ?? 0;
    const from = this.leastOffsets[readIndex] ?? 0;
    for (const [at, index] of this.returning) {
      if (at > offset) continue;
      this.oldest = Math.min(this.oldest, index);
      this.returning.delete(at);
    }
    if (this.certain && this.certain.offset <= from) {
      this.oldest = Math.max(this.oldest, this.certain.index);
    }
    for (let write; (write = this.writes[this.oldest]); this.oldest++) {
      if (!this.unread.has(write)) continue;
      const at = Math.max(excludedUntil(write.branch, from), this.replacedUntil(write, from));
      if (at <= offset) break;
      this.returning.set(at, Math.min(this.oldest, this.returning.get(at) ?? Infinity));
    }
    return this.oldest;
  }

  /** Up to where, from `from` on, the next write of its branch is sure to hide a write; or 0. */
  private replacedUntil(write: Access, from: number): number {
    const { branch, jumps, loop } = write;
    const next = this.nextInBranch.get(write);
    if (!next || next.offset > from || branch.isGuarded) return 0;
    if (next.jumps !== jumps || next.loop !== loop) return 0;
    return Math.min(branch.guardEnd, ...branch.ensures.map(({ start }) => start));
  }
}
