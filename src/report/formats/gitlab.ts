import { createHash, type Hash } from "node:crypto";
import type { Offense, Severity } from "../../lint/offense.js";
import { toJson } from "../escape.js";
import { namedMessage } from "../offense-line.js";
import { fromRepository } from "../repository-paths.js";
import type { FileResult, Output, Report, Run } from "../run.js";
import { selectForMachines, withoutCorrected } from "../selection.js";

const LEVELS: Record<Severity, string> = {
  info: "info",
  refactor: "info",
  convention: "minor",
  warning: "major",
  error: "critical",
  fatal: "blocker",
};

interface Identity {
  hash: Hash;
  repeats: number;
}

/** GitLab's Code Quality report. */
export default function gitlab(run: Run, output: Output): Report {
  return {
    finish(files) {
      const issues = withoutCorrected(selectForMachines(fromRepository(files, run), run)).flatMap(
        toIssues,
      );
      output.write(`${toJson(issues)}\n`);
    },
  };
}

function toIssues({ path, offenses }: FileResult): object[] {
  const fingerprintOf = fingerprinter(path);
  return offenses.map((offense) => {
    return {
      description: namedMessage(offense),
      check_name: offense.rule,
      fingerprint: fingerprintOf(offense),
      severity: LEVELS[offense.severity],
      location: { path, lines: { begin: offense.location.line, end: offense.location.lastLine } },
    };
  });
}

/**
 * With no line number in its fingerprint, an offense that only moved is not shown as new. A line is
 * hashed once for each rule, as a huge one can have thousands of offenses.
 */
function fingerprinter(path: string): (offense: Offense) => string {
  const codeOfLine = new Map<string, string>();
  const seen = new Map<string, Map<string, Identity>>();
  return ({ rule, sourceLine }) => {
    const code = codeOfLine.get(sourceLine) ?? sourceLine.trim();
    codeOfLine.set(sourceLine, code);
    const ofRule = seen.get(rule) ?? new Map<string, Identity>();
    const identity = ofRule.get(code) ?? {
      hash: createHash("sha256").update([path, rule, code].join("\0")),
      repeats: 0,
    };
    seen.set(rule, ofRule.set(code, identity));
    return identity.hash.copy().update(`\0${++identity.repeats}`).digest("hex");
  };
}
