import type { Range } from "../syntax/index.js";
import type { Preview } from "./preview.js";

/** In rising order, as RuboCop names them. */
export const SEVERITIES = ["info", "refactor", "convention", "warning", "error", "fatal"] as const;

export type Severity = (typeof SEVERITIES)[number];

/** The gate fails a run, advice is counted, and a named rule runs only when asked for. */
export type Tier = "gate" | "advice" | "named";

/** Puts `text` in place of the range. */
export interface Edit extends Range {
  text: string;
}

export interface Fix {
  edits: Edit[];
  /** A safe fix never changes what the program does. */
  safe: boolean;
  /** Set when the guard, and not the rule, found it unsafe. */
  whyUnsafe?: string;
}

/** Lines and columns count from 1, columns in characters; the last position is inclusive. */
export interface Location {
  line: number;
  column: number;
  lastLine: number;
  lastColumn: number;
  /** In characters. */
  length: number;
}

/** Plain data, so that it can be cached and sent between threads. */
export interface Offense {
  rule: string;
  tier: Tier;
  severity: Severity;
  message: string;
  /** Offsets into the text with `\n` line ends and no byte-order mark, like those of the fix. */
  range: Range;
  location: Location;
  /** The first line of the range, for code frames. */
  sourceLine: string;
  fix: Fix | null;
  /** A fix was applied. The position is the one it had at that time. */
  corrected: boolean;
  /** Set when it was corrected by a comment that silences it. */
  isPutOff?: true;
  /** Stands in for the edits of the fix where those were dropped. */
  preview?: Preview;
}
