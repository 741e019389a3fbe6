import type { Lines, Range } from "../syntax/index.js";
import type { Fix, Location, Offense } from "./offense.js";
import { severityOf, type Rule } from "./rule.js";

/** A tree, or the mere text of a file that has none. */
export interface Located {
  text: string;
  lines: Lines;
}

export function createOffense(
  rule: Rule,
  { start, end }: Range,
  message: string,
  file: Located,
  fix: Fix | null = null,
): Offense {
  const location = locate({ start, end }, file);
  return {
    rule: rule.name,
    tier: rule.tier,
    severity: severityOf(rule),
    message,
    range: { start, end },
    location,
    sourceLine: file.lines.textOf(location.line),
    fix,
    corrected: false,
  };
}

export function byPosition(one: Offense, other: Offense): number {
  const distance = one.range.start - other.range.start;
  return distance || Number(one.rule > other.rule) - Number(one.rule < other.rule);
}

function locate({ start, end }: Range, { lines }: Located): Location {
  const line = lines.lineOf(start);
  const lastLine = lines.lineOf(end);
  return {
    line,
    column: lines.countCharacters(lines.startOf(line), start) + 1,
    lastLine,
    lastColumn: Math.max(lines.countCharacters(lines.startOf(lastLine), end), 1),
    length: lines.countCharacters(start, end),
  };
}
