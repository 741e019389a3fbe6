import { isAbsolute, sep } from "node:path";
import { pathToFileURL } from "node:url";
import type { Offense, Severity } from "../../lint/offense.js";
import { toJson } from "../escape.js";
import { fromRepository } from "../repository-paths.js";
import type { Output, Report, Run } from "../run.js";
import { offensesOf, selectForMachines, withoutCorrected } from "../selection.js";

const LEVELS: Record<Severity, string> = {
  info: "note",
  refactor: "note",
  convention: "warning",
  warning: "warning",
  error: "error",
  fatal: "error",
};

export default function sarif(run: Run, output: Output): Report {
  return {
    finish(checked) {
      const files = withoutCorrected(selectForMachines(fromRepository(checked, run), run));
      const rules = [...new Set(offensesOf(files).map(({ rule }) => rule))].sort();
      const results = files.flatMap(({ path, offenses }) =>
        offenses.map((offense) => toResult(toUri(path), offense, rules.indexOf(offense.rule))),
      );
      const driver = { name: "standard", version: run.version, rules: rules.map((id) => ({ id })) };
      const log = {
        $schema: "https://json.schemastore.org/sarif-2.1.0.json",
        version: "2.1.0",
        runs: [{ tool: { driver }, columnKind: "unicodeCodePoints", results }],
      };
      output.write(`${toJson(log)}\n`);
    },
  };
}

function toResult(uri: string, offense: Offense, ruleIndex: number): object {
  const { line, column, lastLine, lastColumn, length } = offense.location;
  const region = {
    startLine: line,
    startColumn: column,
    endLine: lastLine,
    endColumn: length === 0 ? column : lastColumn + 1,
  };
  return {
    ruleId: offense.rule,
    ruleIndex,
    level: LEVELS[offense.severity],
    // A single brace would open a placeholder.
    message: { text: offense.message.replace(/[{}]/g, "$&$&") },
    locations: [{ physicalLocation: { artifactLocation: { uri }, region } }],
  };
}

function toUri(path: string): string {
  if (isAbsolute(path)) return pathToFileURL(path).href;
  return path.replaceAll(sep, "/").split("/").map(encodeURIComponent).join("/");
}
