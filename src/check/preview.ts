import { diffArrays } from "diff";
import { applyEdits } from "../lint/fixes/edits.js";
import type { Edit } from "../lint/offense.js";
import type { Located } from "../lint/location.js";
import { narrowRows, type Preview } from "../lint/preview.js";
import type { Lines, Range } from "../syntax/index.js";

/** Only this many lines of each side are compared, so a long edit costs no more than a short one. */
const COMPARED_LINES = 24;
const ROWS_PER_CHANGE = 5;
const MAX_ROWS = 12;
const MAX_WIDTH = 160;
const HUGE_LINE = 2_000;
const MARGIN = 3 * MAX_WIDTH;

const firstChanges = new WeakMap<Edit, Preview>();

/** Both the message of Layout/Format and its preview tell of this. */
export function firstChangeOf(file: Located, edit: Edit): Preview {
  const preview = firstChanges.get(edit) ?? previewOf(file, [edit], { isFirstChangeOnly: true });
  firstChanges.set(edit, preview);
  return preview;
}

/** The edits are in source order. With `isFirstChangeOnly`, it ends at the next line that stays. */
export function previewOf(
  { text, lines }: Located,
  edits: readonly Edit[],
  { isFirstChangeOnly = false } = {},
): Preview {
  let line = lines.lineOf(edits[0]?.start ?? 0);
  const { start, end } = shownAround(edits, lines, isFirstChangeOnly);
  const before = text.slice(start, end);
  const [old, wanted] = [linesOf(before), linesOf(applyEdits(before, edits, start))];
  const changes = diffArrays(old.slice(0, COMPARED_LINES), wanted.slice(0, COMPARED_LINES));
  const stays = (index: number): boolean => {
    const change = changes.at(index);
    return !!change && !change.added && !change.removed;
  };
  if (stays(0)) line += changes.shift()?.count ?? 0;
  if (stays(-1)) changes.pop();

  let isPartial = Math.max(old.length, wanted.length) > COMPARED_LINES;
  const rows: string[] = [];
  for (const [index, { added, removed, value }] of changes.entries()) {
    const isLong = value.length > ROWS_PER_CHANGE;
    if (rows.length >= MAX_ROWS || (stays(index) && (isFirstChangeOnly || isLong || isPartial))) {
      isPartial = true;
      break;
    }
    const sign = added ? "+" : removed ? "-" : " ";
    rows.push(...value.slice(0, ROWS_PER_CHANGE).map((row) => sign + row));
    isPartial ||= isLong;
  }
  return { line, rows: narrowRows(rows, MAX_WIDTH), ...(isPartial && { isPartial }) };
}

/** The lines of the edits. A huge one can have thousands of fixes, so it is cut to what can be shown. */
function shownAround(edits: readonly Edit[], lines: Lines, isOnlyOne: boolean): Range {
  const [first, last] = [edits[0]?.start ?? 0, edits.at(-1)?.end ?? 0];
  const start = lines.startOf(lines.lineOf(first));
  const end = lines.startOf(lines.lineOf(last) + 1);
  if (isOnlyOne) return { start, end };
  return {
    start: first - start > HUGE_LINE ? first - MARGIN : start,
    end: end - last > HUGE_LINE ? last + MARGIN : end,
  };
}

/** One more than is compared, to tell that there are more. */
function linesOf(text: string): string[] {
  return text === "" ? [] : text.replace(/\n$/, "").split("\n", COMPARED_LINES + 1);
}
