import { createHash } from "node:crypto";
import type { Severity } from "../../lint/offense.js";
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
  const repeats = new Map<string, number>();
  return offenses.map((offense) => {
    // With no line number in its fingerprint, an offense that only moved is not shown as new.
    const identity = [path, offense.rule, offense.sourceLine.trim()].join("\0");
    const repeat = (repeats.get(identity) ?? 0) + 1;
    repeats.set(identity, repeat);
    return {
      description: namedMessage(offense),
      check_name: offense.rule,
      fingerprint: createHash("sha256").update(`${identity}\0${repeat}`).digest("hex"),
      severity: LEVELS[offense.severity],
      location: { path, lines: { begin: offense.location.line, end: offense.location.lastLine } },
    };
  });
}
