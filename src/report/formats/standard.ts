import { printable } from "../escape.js";
import { namedMessage, printPlace } from "../offense-line.js";
import { paletteOf } from "../palette.js";
import type { Output, Report, Run } from "../run.js";
import { selectForPeople, withoutCorrected } from "../selection.js";
import { describeAdvice, describeFixes, describeOffenses, printLines } from "../summary.js";

/** The default report in a pipe or a file. reviewdog reads its indented lines. */
export default function standard(run: Run, output: Output): Report {
  const palette = paletteOf(output);
  return {
    finish(files) {
      const selection = selectForPeople(files, run);
      const found = describeOffenses(files, run);
      const listing = withoutCorrected(selection.files).flatMap(({ path, offenses }) =>
        offenses.map(
          (offense) =>
            `  ${printPlace(path, offense, palette)}: ${printable(namedMessage(offense))}`,
        ),
      );
      const text = printLines([
        signed(found && `Found ${found}.`),
        ...listing,
        signed(describeAdvice(selection)),
        signed(describeFixes(files, run)),
      ]);
      if (text !== "") output.write(text);
    },
  };
}

function signed(line: string | null): string | null {
  return line && `standard: ${line}`;
}
