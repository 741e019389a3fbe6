import type { Offense } from "../lint/offense.js";
import { narrowRows } from "../lint/preview.js";
import { printable } from "./escape.js";
import { FORMAT_RULE_NAME } from "./offense-line.js";

/** A line of a fix's diff, ready to print. An added line has no number. */
export interface DiffRow {
  sign: string;
  line: number | null;
  text: string;
}

export function diffRowsOf({ preview }: Offense, width: number): DiffRow[] {
  if (!preview || preview.rows.length === 0) return [];
  let { line } = preview;
  const visible = preview.rows.map((row) => row.charAt(0) + showSpaces(row.slice(1)));
  const rows = narrowRows(visible, width).map((row) => ({
    sign: row.charAt(0),
    line: row.startsWith("+") ? null : line++,
    text: printable(row.slice(1)),
  }));
  return preview.isPartial ? [...rows, { sign: " ", line: null, text: "…" }] : rows;
}

/** What heads the diff of a fix. That of the layout is all there is to show, and needs nothing. */
export function describeFix({ rule, fix }: Offense): string | null {
  if (!fix || rule === FORMAT_RULE_NAME) return null;
  if (fix.safe) return "Fix:";
  return fix.whyUnsafe ? `Unsafe fix. ${printable(fix.whyUnsafe)}` : "Unsafe fix:";
}

/** Above its diff, the message of Layout/Format need not spell out the wanted text. */
export function messageAboveDiff({ rule, message, preview }: Offense): string {
  const hasDiff = rule === FORMAT_RULE_NAME && !!preview?.rows.length;
  return hasDiff ? message.replace(/;.*/s, ".") : message;
}

/** Else a change of tabs or of trailing spaces would look like none. */
function showSpaces(text: string): string {
  const code = text.trimEnd();
  return (code + text.slice(code.length).replaceAll(" ", "·")).replaceAll("\t", "→ ");
}
