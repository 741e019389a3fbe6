import type { Range } from "../../syntax/index.js";
import { firstIndex } from "../../syntax/query/ranges.js";
import type { Shift } from "../../syntax/shift.js";
import { isAlike } from "../compare.js";
import type { Child, PrismNode } from "../prism/tree.js";

const FEW_FIXES = 8;

/** What becomes of a value: something reads it, only its truth counts, or nothing does. */
export type Use = "read" | "tested" | "dropped";

/** Where a pair of nodes stands. */
export interface Place {
  use: Use;
  /** The node around it in the text before the fixes, and where that stands. */
  outer: { node: PrismNode; place: Place } | null;
}

/** Code before and after, in the same place. With no fixes, it changed though nothing touched it. */
export interface Region<Fix> {
  before: readonly PrismNode[];
  after: readonly PrismNode[];
  fixes: readonly Fix[];
  place: Place;
}

/**
 * Walks both trees side by side, and gives the smallest parts in which they differ. No fix is split
 * between two regions. The fixes are in source order, and none overlaps another.
 */
export function findRegions<Fix extends Range>(
  before: PrismNode,
  after: PrismNode,
  fixes: readonly Fix[],
  shift: Shift,
): Region<Fix>[] {
  const regions: Region<Fix>[] = [];
  const top: Place = { use: "dropped", outer: null };
  const pending: Region<Fix>[] = [{ before: [before], after: [after], fixes, place: top }];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const parts = split(pair, shift);
    if (parts) for (const part of parts) pending.push(part);
    else regions.push(pair);
  }
  return regions;
}

/** Null when the region has no smaller parts. */
function split<Fix extends Range>(region: Region<Fix>, shift: Shift): Region<Fix>[] | null {
  const [[before], [after]] = [region.before, region.after];
  if (!before || !after || region.before.length + region.after.length > 2) return null;
  if (region.fixes.length === 0)
    return isSameTree(before, after) ? [] : splitChildren(region, before, after, shift);
  if (before.type === "Statements" && after.type === "Statements") {
    return splitStatements(region, before, after, shift);
  }
  return splitChildren(region, before, after, shift);
}

function splitChildren<Fix extends Range>(
  { fixes, place }: Region<Fix>,
  before: PrismNode,
  after: PrismNode,
  shift: Shift,
): Region<Fix>[] | null {
  const { children } = before;
  if (!isAlike(before, after) || children.length !== after.children.length) return null;
  const fixesOf = new Map<Child, Fix[]>();
  const near = fixes.length > FEW_FIXES ? searchAmong(children) : () => children;
  for (const fix of fixes) {
    const [owner, rival] = ownersOf(fix, near(fix));
    if (rival) return null;
    // One that lies between the children, as in a comment, must leave them all as they are.
    if (!owner) continue;
    const known = fixesOf.get(owner);
    if (known) known.push(fix);
    else fixesOf.set(owner, [fix]);
  }
  // An edit to a literal's delimiters, as from `%w` to `%i`, may be meant to change its parts.
  const mayBeRespelt = fixes.length > 0 && /^(Array|Interpolated)/.test(before.type);
  const staysPut = (child: PrismNode, counterpart: Child | undefined): boolean => {
    if (!counterpart || (mayBeRespelt && !isSameTree(child, counterpart))) return false;
    return fixes.length === 0 || shift.leadsTo(child, counterpart);
  };
  const parts: Region<Fix>[] = [];
  for (const [index, child] of children.entries()) {
    const counterpart = after.children[index];
    if (!child && !counterpart) continue;
    const own = fixesOf.get(child) ?? [];
    if (!child || (own.length === 0 && !staysPut(child, counterpart))) return null;
    // What goes without a trace, as `self` or a parameter can, had no value to keep.
    const hasValue = counterpart || child.type === "Statements" || child.type === "Else";
    const use = hasValue ? useOf(index, before, place) : "dropped";
    const inner = { use, outer: { node: before, place } };
    parts.push({
      before: [child],
      after: counterpart ? [counterpart] : [],
      fixes: own,
      place: inner,
    });
  }
  return parts;
}

/** Gives the children that a range can touch, in their own order, which is not always the text's. */
function searchAmong(children: readonly Child[]): (range: Range) => Child[] {
  let reach = 0;
  const sorted = children
    .flatMap((child, index) => (child ? { child, index } : []))
    .sort((one, other) => one.child.start - other.child.start)
    .map((entry) => ({ ...entry, reachSoFar: (reach = Math.max(reach, entry.child.reach)) }));
  return ({ start, end }) =>
    sorted
      .slice(
        firstIndex(sorted, ({ reachSoFar }) => reachSoFar >= start),
        firstIndex(sorted, ({ child }) => child.start > end),
      )
      .sort((one, other) => one.index - other.index)
      .map(({ child }) => child);
}

/** The child that the fix lies in, or else those that it touches. A heredoc's text is its opener's. */
function ownersOf({ start, end }: Range, children: readonly Child[]): PrismNode[] {
  const present = children.filter((child) => child !== null);
  const touched = present.filter((child) => child.start <= end && start <= child.end);
  const around = touched.filter((child) => child.start <= start && end <= child.end);
  if (touched.length > 0) return around.length === 1 ? around : touched;
  return present.filter((child) => child.end < start && end <= child.reach).slice(0, 1);
}

/** Statements pair up by their place. Those between two pairs make one region. */
function splitStatements<Fix extends Range>(
  { fixes, place }: Region<Fix>,
  before: PrismNode,
  after: PrismNode,
  shift: Shift,
): Region<Fix>[] | null {
  const olds = before.children.filter((child) => child !== null);
  const news = after.children.filter((child) => child !== null);
  const newByStart = new Map(news.map((node, index) => [node.start, index]));
  const parts: Region<Fix>[] = [];
  let [oldFrom, newFrom, fixFrom] = [0, 0, 0];
  const close = (oldTo: number, newTo: number, fixTo: number): void => {
    const isLast = oldTo === olds.length || newTo === news.length;
    const use = isLast ? place.use : "dropped";
    if (oldTo > oldFrom || newTo > newFrom) {
      parts.push({
        before: olds.slice(oldFrom, oldTo),
        after: news.slice(newFrom, newTo),
        fixes: fixes.slice(fixFrom, fixTo),
        place: { use, outer: place.outer },
      });
    }
    [oldFrom, newFrom, fixFrom] = [oldTo, newTo, fixTo];
  };
  const firstFix = (from: number, test: (fix: Fix) => boolean): number =>
    Math.max(from, firstIndex(fixes, test));

  let fixesOfLastPair = 0;
  for (const [index, old] of olds.entries()) {
    const newIndex = newByStart.get(shift.startOf(old)) ?? -1;
    const counterpart = news[newIndex];
    if (!counterpart || newIndex < newFrom || !shift.leadsTo(old, counterpart)) continue;
    const reach = Math.min(old.reach, olds[index + 1]?.start ?? Infinity);
    const first = firstFix(fixFrom, ({ start, end }) => end > old.start || start >= old.start);
    const last = firstFix(
      first,
      ({ start }) => start > reach || (start === reach && reach > old.end),
    );
    const isWithin = ({ start, end }: Range): boolean => old.start <= start && end <= reach;
    if (!fixes.slice(first, last).every(isWithin)) continue;
    close(index, newIndex, first);
    close(index + 1, newIndex + 1, last);
    fixesOfLastPair = first;
  }
  // When the last statement comes or goes, the one above it loses or gains the say over the value.
  if (place.use !== "dropped" && (oldFrom === olds.length) !== (newFrom === news.length)) {
    parts.push({
      before: olds.slice(oldFrom - 1),
      after: news.slice(newFrom - 1),
      fixes: fixes.slice(fixesOfLastPair),
      place,
    });
  }
  close(olds.length, news.length, fixes.length);
  return parts;
}

function useOf(index: number, { type, children }: PrismNode, { use, outer }: Place): Use {
  const isLast = index === children.length - 1;
  switch (type) {
    case "Program":
    case "Ensure":
      return "dropped";
    case "If":
    case "Unless":
      return index === 0 ? "tested" : use;
    case "While":
    case "Until":
      return index === 0 ? "tested" : "dropped";
    case "For":
      return isLast ? "dropped" : "read";
    case "Block":
      return outer?.node.value === "tap" ? "dropped" : "read";
    case "And":
    case "Or":
      return isLast || use === "read" ? use : "tested";
    case "Case":
    case "CaseMatch":
      return index === 0 ? "read" : use;
    case "When":
    case "In":
      return isLast ? use : "read";
    case "Class":
    case "Module":
    case "SingletonClass":
      return isLast ? use : "read";
    case "Else":
    case "Parentheses":
    case "Begin":
    case "RescueModifier":
      return use;
    case "Rescue":
      return index >= children.length - 2 ? use : "read";
    default:
      return "read";
  }
}

function isSameTree(before: PrismNode, after: PrismNode): boolean {
  const pending: (Child | undefined)[] = [before, after];
  while (pending.length > 0) {
    const [other, one] = [pending.pop(), pending.pop()];
    if (!one || !other) {
      if (one !== other) return false;
    } else if (isAlike(one, other) && one.children.length === other.children.length) {
      one.children.forEach((child, index) => pending.push(child, other.children[index]));
    } else {
      return false;
    }
  }
  return true;
}
