import type { Offense } from "../../lint/offense.js";
import { plural } from "../counts.js";
import { printable } from "../escape.js";
import { excerptOf } from "../excerpt.js";
import { namedMessage } from "../offense-line.js";
import type { Output, Report, Run } from "../run.js";
import { offensesOf, selectForMachines, withOffenses } from "../selection.js";
import { printLines } from "../summary.js";

const EXCERPT_WIDTH = 200;
const CODE_SPAN = /((?<!`)`[^`]+`(?!`))/;
/** Within a word, `_` means nothing. */
const MARKUP = /[\\`*[\]<>&~$]|(?<![a-z\d])_|_(?![a-z\d])/gi;

/** In RuboCop's layout and under its title, which scripts look for. */
export default function markdown(run: Run, output: Output): Report {
  return {
    finish(results) {
      const files = withOffenses(selectForMachines(results, run));
      const count = offensesOf(files).length;
      const detected = count > 0 ? plural(count, "offense") : "no offenses";
      const sections = files.flatMap(({ path, offenses }) => [
        `### ${asText(path)} - (${plural(offenses.length, "offense")})`,
        ...offenses.flatMap(printOffense),
      ]);
      const totals = `${plural(results.length, "file")} inspected, ${detected} detected:`;
      output.write(printLines(["# RuboCop Inspection Report", "", totals, "", ...sections]));
    },
  };
}

function printOffense(offense: Offense): string[] {
  const { location, severity, corrected } = offense;
  const message = namedMessage(offense)
    .split(CODE_SPAN)
    .map((part, index) => (index % 2 === 1 ? printable(part) : asText(part)))
    .join("");
  const tag = corrected ? " (corrected)" : "";
  const item = [`  * **Line # ${location.line} - ${severity}:** ${message}${tag}`, ""];
  const { before, marked, after } = excerptOf(offense, EXCERPT_WIDTH);
  const code = before + marked + after;
  if (code.trim() === "") return item;
  let fence = "```";
  while (code.includes(fence)) fence += "`";
  return [...item, `    ${fence}rb`, `    ${code}`, `    ${fence}`, ""];
}

function asText(text: string): string {
  return printable(text).replace(MARKUP, "\\$&");
}
