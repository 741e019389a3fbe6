import type { Node } from "../../index.js";
import { isRescued } from "../bodies.js";
import { isKind } from "../kinds.js";
import { contains } from "../ranges.js";
import { findAncestor } from "../search.js";
import { excludes, type Branch } from "./branches.js";
import { Horizon } from "./horizon.js";
import type { Access, LocalVariable, Loop } from "./variable.js";

/** Where a read stands. Without a branch, it stands after all the code. */
type Place = Pick<Access, "offset"> & { branch: Branch | null };

const NEXT_ROUND: Place = { offset: Infinity, branch: null };

/**
 * The writes whose value nothing can read. In doubt a value counts as read, so a write in one branch
 * never hides one in another: after `a = 1; if b then a = 2 else a = 3 end`, all three are live.
 */
export function unreadWrites({ accesses }: LocalVariable): Access[] {
  if (!accesses.some(isWrite)) return [];
  const unread = new Set<Access>();
  const horizon = new Horizon(accesses, unread);
  for (const [index, access] of accesses.entries()) {
    if (isWrite(access)) {
      horizon.add(access);
      unread.add(access);
    } else {
      markVisible(horizon.writes, access, unread, horizon.oldestInSight(index));
    }
  }
  if (unread.size > 0) markForClosures(accesses, unread);
  if (unread.size > 0) markForLoops(accesses, unread);
  return [...unread];
}

function isWrite({ action }: Access): boolean {
  return action === "write";
}

/** Takes the writes that a read can see out of `unread`, from the latest back to `oldest`. */
function markVisible(
  writes: readonly Access[],
  read: Place,
  unread: Set<Access>,
  oldest = 0,
): void {
  let later: Map<Branch, Access> | undefined;
  for (let index = writes.length - 1; index >= oldest && unread.size > 0; index--) {
    const write = writes[index];
    if (!write || isHidden(write, later?.get(write.branch), read)) continue;
    if (unread.has(write) && !excludes(write.branch, read.offset)) unread.delete(write);
    // In `puts a if (a = b)`, only an earlier write makes the first `a` a variable.
    if (write.offset > read.offset) continue;
    if (isSureToPrecede(write, read)) return;
    (later ??= new Map()).set(write.branch, write);
  }
}

function isSureToPrecede({ branch, inClosure }: Access, read: Place): boolean {
  if ((branch.isScope && !inClosure) || branch === read.branch) return true;
  const { parent } = branch.node;
  return parent?.kind === "for" && parent.target === branch.node && read.offset < parent.end;
}

/** Whether the next write of the same branch is sure to have run before the read. */
function isHidden(write: Access, next: Access | undefined, { offset }: Place): boolean {
  const { branch, loop, jumps } = write;
  if (!next || branch.isGuarded || offset > branch.guardEnd) return false;
  if (branch.ensures.some(({ start, end }) => start <= offset && offset < end)) return false;
  return jumps === next.jumps || (loop !== null && offset < loop.node.end);
}

/** A block may read any value, except one that was replaced before the block came to be. */
function markForClosures(accesses: readonly Access[], unread: Set<Access>): void {
  const captured = accesses.findIndex(({ inClosure }) => inClosure);
  if (captured < 0) return;
  const early = accesses.slice(0, captured).filter(isWrite);
  const replaced = new Set(
    early.filter(({ branch }, index) => branch === early[index + 1]?.branch),
  );
  for (const write of unread) if (!replaced.has(write)) unread.delete(write);
}

/** A loop that reads the variable may read, in its next round, what this round wrote. */
function markForLoops(accesses: readonly Access[], unread: Set<Access>): void {
  for (const [loop, inside] of groupByLoop(accesses)) {
    if (unread.size === 0) return;
    const writes = inside.filter(isWrite);
    if (writes.length === inside.length) continue;
    for (const write of writes.filter((each) => unread.has(each))) {
      if (write === writes.at(-1) || findAncestor(write.node, isChoice)) unread.delete(write);
    }
    if (!startsAfresh(loop, inside[0])) markVisible(writes, NEXT_ROUND, unread);
  }
}

/** Whether each round writes the variable before all else, in the loop's header or its body. */
function startsAfresh({ node }: Loop, first: Access | undefined): boolean {
  if (!first || !isWrite(first)) return false;
  return first.branch.node.parent === node || contains(first.branch.node, node);
}

function groupByLoop(accesses: readonly Access[]): Map<Loop, Access[]> {
  const groups = new Map<Loop, Access[]>();
  for (const access of accesses) {
    for (let { loop } = access; loop; loop = loop.outer) {
      const group = groups.get(loop) ?? [];
      group.push(access);
      groups.set(loop, group);
    }
  }
  return groups;
}

function isChoice(node: Node, child: Node): boolean {
  return isKind(node, ["if", "case", "caseIn"]) || isRescued(node, child);
}
