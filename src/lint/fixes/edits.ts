import type { Edit, Fix } from "../offense.js";
import type { Correction } from "../rule.js";

/** Puts the edits in source order. Insertions at one place keep the order they were given in. */
export function toFix(correction: Correction, ruleIsSafe: boolean): Fix | null {
  if (!correction) return null;
  const given = "edits" in correction ? correction.edits : [correction].flat();
  const edits = given
    .filter(({ start, end, text }) => start !== end || text !== "")
    .map(({ start, end, text }) => ({ start, end, text }))
    .sort((one, other) => one.start - other.start || one.end - other.end);
  if (edits.some((edit, index) => edit.start < (edits[index - 1]?.end ?? 0))) {
    throw new RangeError("The edits of one fix overlap.");
  }
  const safe = ruleIsSafe && !("safe" in correction && !correction.safe);
  return edits.length > 0 ? { edits, safe } : null;
}

/** The edits are in source order and do not overlap. `offset` is where `text` starts in their file. */
export function applyEdits(text: string, edits: readonly Edit[], offset = 0): string {
  let output = "";
  let position = 0;
  for (const edit of edits) {
    output += text.slice(position, edit.start - offset) + edit.text;
    position = edit.end - offset;
  }
  return output + text.slice(position);
}
