import { checkText } from "../../../src/check/check.js";
import type { CheckOptions, CheckResult } from "../../../src/check/request.js";
import { selectRules } from "../../../src/check/selection.js";
import { openSource } from "../../../src/format/source.js";
import { inspect } from "../../../src/lint/inspect.js";
import type { Offense } from "../../../src/lint/offense.js";
import type { CorpusFile } from "../../corpus/files.js";
import { projectOf } from "../rules/lint.js";

export type Mode = Pick<CheckOptions, "fix" | "advice" | "format"> & { flags: string };

export const SAFE: Mode = { flags: "--fix", fix: "safe", advice: false, format: {} };
export const UNSAFE: Mode = {
  flags: "--fix-unsafely --advice",
  fix: "unsafe",
  advice: true,
  format: {},
};

/** The version of the Ruby that checks the output, so that no fix writes syntax too new for it. */
const RUBY_VERSION = 3.1;
const ALL_RULES = { only: [], except: [] };

export function runStandard(file: CorpusFile, text: string, mode: Mode): CheckResult {
  const options = { ...ALL_RULES, ...mode, path: file.path, rubyVersion: RUBY_VERSION };
  return checkText(text, options, { files: projectOf(file) });
}

/** With the fixes as the rules offer them, before any is withheld. */
export function offensesIn(file: CorpusFile, text: string): Offense[] {
  const subject = { path: file.path, rubyVersion: RUBY_VERSION, files: projectOf(file) };
  return inspect(openSource(text).tree, selectRules(ALL_RULES), subject).offenses;
}

/** Null when there is none. */
export function describeFirst([offense]: Offense[]): string | null {
  if (!offense) return null;
  return `${offense.rule} on line ${offense.location.line}, ${offense.sourceLine.trim()}`;
}

export function countByRule(offenses: Offense[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { rule } of offenses) counts.set(rule, (counts.get(rule) ?? 0) + 1);
  return counts;
}
