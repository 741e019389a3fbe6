import { plural, type Count } from "./counts.js";
import { printable } from "./escape.js";
import type { FileResult, Format } from "./run.js";
import { offensesOf, selectForPeople, withOffenses } from "./selection.js";
import { describeAdvice, printLines } from "./summary.js";

/** A format that is a table of counts with a total. `count` gets the files that have offenses. */
export function ranking(count: (files: readonly FileResult[]) => Count[]): Format {
  return (run, output) => ({
    finish(results) {
      const selection = selectForPeople(results, run);
      const files = withOffenses(selection.files);
      const total = offensesOf(files).length;
      const printRow = ([name, offenses]: Count): string =>
        `${String(offenses).padEnd(String(total).length)}  ${printable(name)}`;
      const last = printRow([`Total in ${plural(files.length, "file")}`, total]);
      const rows = count(files).map(printRow);
      output.write(printLines(["", ...rows, "--", last, "", describeAdvice(selection, run)]));
    },
  });
}
