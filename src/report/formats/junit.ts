import { resolve } from "node:path";
import type { Offense } from "../../lint/offense.js";
import { groupBy } from "../counts.js";
import { markup } from "../escape.js";
import { namedMessage } from "../offense-line.js";
import type { FileResult, Output, Report, Run } from "../run.js";
import { selectForMachines, withoutCorrected } from "../selection.js";
import { printLines } from "../summary.js";

interface TestCase extends FileResult {
  name: string;
}

const SUITE = "standard";

export default function junit(run: Run, output: Output): Report {
  return {
    finish(files) {
      const cases = withoutCorrected(selectForMachines(files, run)).flatMap(casesOf);
      const failed = cases.filter(({ offenses }) => offenses.length > 0);
      output.write(
        printLines([
          '<?xml version="1.0" encoding="UTF-8"?>',
          "<testsuites>",
          `  <testsuite name="${SUITE}" tests="${cases.length}" failures="${failed.length}" errors="0">`,
          ...(run.omitsPassing ? failed : cases).flatMap((testCase) => printCase(testCase, run)),
          "  </testsuite>",
          "</testsuites>",
        ]),
      );
    },
  };
}

/** A failing case for each rule that the file breaks, or one that passes. */
function casesOf({ path, offenses }: FileResult): TestCase[] {
  if (offenses.length === 0) return [{ path, name: SUITE, offenses }];
  const byRule = groupBy(offenses, ({ rule }) => rule);
  return Array.from(byRule, ([name, group]) => ({ path, name, offenses: group }));
}

function printCase({ path, name, offenses }: TestCase, run: Run): string[] {
  const className = path.replace(/\.rb$/, "").replaceAll("/", ".");
  const start = `    <testcase classname="${markup(className)}" name="${markup(name)}"`;
  if (offenses.length === 0) return [`${start}/>`];
  const failures = offenses.map((offense) => printFailure(resolve(run.cwd, path), offense));
  return [`${start}>`, ...failures, "    </testcase>"];
}

function printFailure(path: string, offense: Offense): string {
  const { line, column } = offense.location;
  const attributes = `type="${markup(offense.rule)}" message="${markup(namedMessage(offense))}"`;
  return `      <failure ${attributes}>${markup(path)}:${line}:${column}</failure>`;
}
