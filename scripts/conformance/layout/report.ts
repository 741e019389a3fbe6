import type { Hunk } from "./hunks.js";
import type { Score } from "./score.js";

/** Largest group first, each with its smallest example. */
export function summarizeByKind(hunks: readonly Hunk[]): string {
  return groupByKind(hunks)
    .map(([kind, group]) => {
      const files = new Set(group.map(({ file }) => file)).size;
      const smallest = group.reduce((best, hunk) => (sizeOf(hunk) < sizeOf(best) ? hunk : best));
      return `${kind}: ${group.length} in ${files} files\n${showHunk(smallest)}`;
    })
    .join("\n");
}

export function listHunks({ measure, hunks }: Score): string {
  return hunks.map((hunk) => `@@ ${measure} ${hunk.kind}\n${showHunk(hunk)}`).join("");
}

function groupByKind(hunks: readonly Hunk[]): [string, Hunk[]][] {
  const groups = new Map<string, Hunk[]>();
  for (const hunk of hunks) {
    const group = groups.get(hunk.kind) ?? [];
    group.push(hunk);
    groups.set(hunk.kind, group);
  }
  return [...groups].sort(([, a], [, b]) => b.length - a.length);
}

/** A hunk with lines on one side only shows too little to be an example. */
function sizeOf({ theirs, ours }: Hunk): number {
  const isOneSided = theirs.length === 0 || ours.length === 0;
  return [...theirs, ...ours].join("\n").length + (isOneSided ? 1000 : 0);
}

function showHunk({ file, line, theirs, ours }: Hunk): string {
  const lines = [...theirs.map((text) => `-${text}`), ...ours.map((text) => `+${text}`)];
  return `  ${file}:${line}\n${lines.map((text) => `  ${text}\n`).join("")}`;
}
