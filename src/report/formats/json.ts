import type { Offense } from "../../lint/offense.js";
import { toJson } from "../escape.js";
import { namedMessage } from "../offense-line.js";
import type { Output, Report, Run } from "../run.js";
import { offensesOf, selectForMachines } from "../selection.js";

export default function json(run: Run, output: Output): Report {
  return {
    finish(results) {
      const files = selectForMachines(results, run);
      const report = {
        // Parsers with a fixed schema need RuboCop's keys, which here describe this tool and Node.
        metadata: {
          rubocop_version: run.version,
          ruby_engine: "node",
          ruby_version: process.versions.node,
          ruby_patchlevel: "0",
          ruby_platform: `${process.arch}-${process.platform}`,
        },
        files: files.map(({ path, offenses }) => ({ path, offenses: offenses.map(toEntry) })),
        summary: {
          offense_count: offensesOf(files).length,
          target_file_count: run.fileCount,
          inspected_file_count: files.length,
        },
      };
      output.write(`${toJson(report)}\n`);
    },
  };
}

function toEntry(offense: Offense): object {
  const { line, column, lastLine, lastColumn, length } = offense.location;
  return {
    severity: offense.severity,
    message: namedMessage(offense),
    cop_name: offense.rule,
    corrected: offense.corrected,
    correctable: offense.corrected || offense.fix !== null,
    location: {
      start_line: line,
      start_column: column,
      last_line: lastLine,
      last_column: lastColumn,
      length,
      line,
      column,
    },
  };
}
