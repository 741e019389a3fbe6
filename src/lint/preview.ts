/** The start of what a fix would change. It is kept small, as it is cached with its offense. */
export interface Preview {
  /** That of the first row. */
  line: number;
  /** Lines that start with `-`, `+` or a space, as in a patch. */
  rows: string[];
  /** Set when the fix changes more than the rows show. */
  isPartial?: true;
}

/** The text of the rows that have this sign. */
export function sideOf(rows: readonly string[], sign: "-" | "+"): string[] {
  return rows.filter((row) => row.startsWith(sign)).map((row) => row.slice(1));
}

/** Cuts each row's text to about `width` characters, so that the first difference stays in view. */
export function narrowRows(rows: readonly string[], width: number): string[] {
  if (rows.every((row) => row.length <= width + 1)) return [...rows];
  const before = Array.from(sideOf(rows, "-")[0] ?? "");
  const after = Array.from(sideOf(rows, "+")[0] ?? "");
  let same = 0;
  while (same < before.length && before[same] === after[same]) same++;
  const from = same < width * 0.8 ? 0 : same - Math.floor(width / 3);
  return rows.map((row) => {
    const characters = Array.from(row.slice(1));
    // Of a line that was broken in several, only the first has its difference far to the right.
    const start = characters.length > Math.max(from, width) || characters.length >= same ? from : 0;
    const end = start + width;
    const text = characters.slice(start, end).join("");
    return row.charAt(0) + (start > 0 ? "…" : "") + text + (end < characters.length ? "…" : "");
  });
}
