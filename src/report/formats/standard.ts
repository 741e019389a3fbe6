import { printable } from "../escape.js";
import { nextSteps } from "../hints.js";
import { namedMessage, printPlace } from "../offense-line.js";
import { paletteOf } from "../palette.js";
import type { Output, Report, Run } from "../run.js";
import { sectionsOf, type Entry } from "../sections.js";
import { selectForPeople } from "../selection.js";
import { describeAdvice, describeFailures, describeOffenses, printLines } from "../summary.js";

/** The default report in a pipe or a file. reviewdog reads its indented lines. */
export default function standard(run: Run, output: Output): Report {
  const palette = paletteOf(output);
  const printEntry = ({ path, offense }: Entry): string =>
    `  ${printPlace(path, offense, palette)}: ${printable(namedMessage(offense))}`;
  return {
    finish(files) {
      const selection = selectForPeople(files, run);
      const { advice, belowFailLevel, failing, failures } = sectionsOf(selection.files, run);
      const found = describeOffenses(files, run);
      const text = printLines([
        signed(describeAdvice(selection, run)),
        ...advice.map((entry) => `${printEntry(entry)} (advice)`),
        signed(found && `Found ${found}.`),
        ...belowFailLevel.map(printEntry),
        signed(belowFailLevel.length > 0 && failing.length > 0 ? "These fail the run:" : null),
        ...failing.map(printEntry),
        signed(describeFailures(files)),
        ...failures.map(printEntry),
        ...nextSteps(files, run).map(signed),
      ]);
      if (text !== "") output.write(text);
    },
  };
}

function signed(line: string | null): string | null {
  return line && `standard: ${line}`;
}
