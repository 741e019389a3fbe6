import { diffArrays } from "diff";
import { applyEdits } from "../lint/fixes/edits.js";
import type { Edit } from "../lint/offense.js";
import type { Located } from "../lint/location.js";
import { narrowRows, type Preview } from "../lint/preview.js";

/** Only this many lines of each side are compared, so a long edit costs no more than a short one. */
const COMPARED_LINES = 24;
const ROWS_PER_CHANGE = 5;
const MAX_ROWS = 12;
const MAX_WIDTH = 160;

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
  const start = lines.startOf(line);
  const before = text.slice(start, lines.startOf(lines.lineOf(edits.at(-1)?.end ?? 0) + 1));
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

/** One more than is compared, to tell that there are more. */
function linesOf(text: string): string[] {
  return text === "" ? [] : text.replace(/\n$/, "").split("\n", COMPARED_LINES + 1);
}
