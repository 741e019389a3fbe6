import type { Fix, Offense, Severity, Tier } from "../lint/offense.js";
import type { Preview } from "../lint/preview.js";

/** An offense without the names of its fields. A number in `texts` stands for each string. */
type Row = [
  rule: number,
  tier: number,
  severity: number,
  message: number,
  sourceLine: number,
  start: number,
  end: number,
  line: number,
  column: number,
  lastLine: number,
  lastColumn: number,
  length: number,
  fix: Fix | null,
  corrected: boolean,
  isPutOff: boolean,
  preview: Preview | null,
];

/** A result to store or send. Its offenses share their strings, as a long line must not be repeated. */
export interface Packed<Result> {
  rest: Omit<Result, "offenses">;
  rows: Row[];
  texts: string[];
}

export function pack<Result extends { offenses: Offense[] }>(result: Result): Packed<Result> {
  const { offenses, ...rest } = result;
  const numbers = new Map<string, number>();
  const numberOf = (text: string): number => {
    if (!numbers.has(text)) numbers.set(text, numbers.size);
    return numbers.get(text) ?? 0;
  };
  const rows = offenses.map(({ range, location, ...offense }): Row => [
    numberOf(offense.rule),
    numberOf(offense.tier),
    numberOf(offense.severity),
    numberOf(offense.message),
    numberOf(offense.sourceLine),
    range.start,
    range.end,
    location.line,
    location.column,
    location.lastLine,
    location.lastColumn,
    location.length,
    offense.fix,
    offense.corrected,
    !!offense.isPutOff,
    offense.preview ?? null,
  ]);
  return { rest, rows, texts: [...numbers.keys()] };
}

/** It uses up what it is given. */
export function unpack<Result>({ rest, rows, texts }: Packed<Result>): Result {
  return Object.assign(rest, { offenses: rows.map((row) => offenseOf(row, texts)) }) as Result;
}

/** By index, since taking an array apart is slow in code that is not optimised. */
function offenseOf(row: Row, texts: readonly string[]): Offense {
  const offense: Offense = {
    rule: texts[row[0]] as string,
    tier: texts[row[1]] as Tier,
    severity: texts[row[2]] as Severity,
    message: texts[row[3]] as string,
    sourceLine: texts[row[4]] as string,
    range: { start: row[5], end: row[6] },
    location: {
      line: row[7],
      column: row[8],
      lastLine: row[9],
      lastColumn: row[10],
      length: row[11],
    },
    fix: row[12],
    corrected: row[13],
  };
  if (row[14]) offense.isPutOff = true;
  if (row[15]) offense.preview = row[15];
  return offense;
}
