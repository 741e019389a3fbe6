import type { builders } from "prettier/doc";
import type { Doc } from "../../printer/builders.js";

interface Frame {
  parts: readonly Doc[];
  next: number;
  /** The innermost group around the parts. */
  group: builders.Group | null;
  outer: Frame | null;
}

/** Only Prettier knows how wide it takes these to be. */
const NOT_ASCII = /[^\0-~]/;

/**
 * Marks each group that holds a forced break, as Prettier does before it prints. It stops with
 * false at anything that `doc-printer.ts` leaves to Prettier.
 */
export function propagateBreaks(root: Doc): boolean {
  // Both branches of an `ifBreak` can hold the same group, at every level.
  const seen = new Set<builders.Group>();
  let frame: Frame | null = { parts: [root], next: 0, group: null, outer: null };
  while (frame) {
    const doc: Doc | undefined = frame.parts[frame.next++];
    let group: builders.Group | null = frame.group;
    let inner: Doc;
    if (doc === undefined) {
      frame = frame.outer;
      if (group?.break && frame?.group) frame.group.break = true;
      continue;
    } else if (typeof doc === "string") {
      if (NOT_ASCII.test(doc)) return false;
      continue;
    } else if (Array.isArray(doc)) {
      inner = doc;
    } else {
      switch (doc.type) {
        case "line":
          continue;
        case "break-parent":
          if (group) group.break = true;
          continue;
        case "group":
          if (doc.expandedStates) return false;
          inner = seen.has(doc) ? "" : doc.contents;
          seen.add((group = doc));
          break;
        case "if-break":
          if ("groupId" in doc && doc.groupId) return false;
          inner = [doc.breakContents, doc.flatContents];
          break;
        case "align":
          if (typeof doc.n !== "number" || doc.n < 0) return false;
          inner = doc.contents;
          break;
        case "indent":
        case "line-suffix":
          inner = doc.contents;
          break;
        default:
          return false;
      }
    }
    frame = { parts: Array.isArray(inner) ? inner : [inner], next: 0, group, outer: frame };
  }
  return true;
}
