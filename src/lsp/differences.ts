import { diffArrays } from "diff";
import type { Edit } from "../lint/offense.js";

/** A diff takes quadratic time in its size. Past this, a stretch is replaced whole. */
const MAX_DIFF_SIZE = 1000;

const LINE = /[^\n]*\n|[^\n]+/g;
/** No token ends inside a surrogate pair or a CRLF, where an editor has no position. */
const TOKEN = /\w+|[ \t]+|\r\n|./gsu;

type Pair = [before: string, after: string];

/** Small edits, in order, that turn one text into the other and so leave cursors and marks be. */
export function findEdits(before: string, after: string): Edit[] {
  const edits: Edit[] = [];
  let start = 0;
  for (const [old, text] of alignLines(before, after).flatMap(alignTokens)) {
    const end = start + old.length;
    if (old !== text) edits.push({ start, end, text });
    start = end;
  }
  return edits;
}

/** Lines pair up whatever their spacing and quotes, so that a wholly restyled file aligns too. */
function alignLines(before: string, after: string): Pair[] {
  const gist = (line: string): string => line.replace(/[\s'"]+/g, "");
  return align(before.match(LINE) ?? [], after.match(LINE) ?? [], gist);
}

function alignTokens([before, after]: Pair): Pair[] {
  if (before === after) return [[before, after]];
  return align(before.match(TOKEN) ?? [], after.match(TOKEN) ?? [], (token) => token);
}

/** Pairs the pieces that match, and each run of the others with the run that replaces it. */
function align(before: string[], after: string[], keyOf: (piece: string) => string): Pair[] {
  const changes = diffArrays(before.map(keyOf), after.map(keyOf), { maxEditLength: MAX_DIFF_SIZE });
  if (!changes) return [[before.join(""), after.join("")]];
  const pairs: Pair[] = [];
  let run: Pair | null = null;
  let [old, fresh] = [0, 0];
  for (const { added, removed, count } of changes) {
    if (added || removed) {
      if (!run) pairs.push((run = ["", ""]));
      if (removed) run[0] += before.slice(old, (old += count)).join("");
      else run[1] += after.slice(fresh, (fresh += count)).join("");
    } else {
      run = null;
      for (let left = count; left > 0; left--)
        pairs.push([before[old++] ?? "", after[fresh++] ?? ""]);
    }
  }
  return pairs;
}
