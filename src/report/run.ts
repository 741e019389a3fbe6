import type { Offense, Severity } from "../lint/offense.js";

/** What is known of a run before its first file is checked. */
export interface Run {
  /** Our own version. */
  version: string;
  /** What the user types to start us, for hints. */
  command: string;
  /** The folder that the files' paths start from. */
  cwd: string;
  /** The top of the repository, if there is one. */
  repository?: string;
  fileCount: number;
  fix: "none" | "safe" | "unsafe";
  /** Whether `--advice` or `--only` selected the advice, which is then listed and can be fixed. */
  advice: boolean;
  /** The value of `--fail-level`. Advice that fails the run is always listed. */
  failLevel: Severity | null;
  /** Under `--only`, any offense fails the run. */
  failsOnAnyTier?: boolean;
  /** Whether JUnit leaves out the files that pass. */
  omitsPassing?: boolean;
  /** Each rule's `why`, for the HTML page. */
  reasons?: Record<string, string>;
}

export interface FileResult {
  /** As it is shown: from `cwd`, or absolute. */
  path: string;
  /** All of them, advice and corrected ones too. Each format picks what it lists. */
  offenses: readonly Offense[];
}

/** Where one report goes: a stream, a file or a string. */
export interface Output {
  write(text: string): void;
  color: boolean;
  /** The width of the terminal; null for a pipe or a file. */
  columns: number | null;
}

export interface Report {
  /** Call it as each file is done, in any order. */
  progress?(file: FileResult): void;
  /** Call it once, with every checked file in the order they are to be shown. */
  finish(files: readonly FileResult[]): void;
}

export type Format = (run: Run, output: Output) => Report;
