import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { RefusalError } from "../../../src/pipeline/errors.js";
import { formatSource, formatText } from "../../../src/pipeline/format.js";
import type { FormatOptions } from "../../../src/pipeline/request.js";
import { openSource } from "../../../src/pipeline/source.js";
import { Figure, firstChange } from "./figure.js";
import { injectComments, type Placement } from "./inject-comments.js";

export interface Sample {
  name: string;
  text: string;
}

type Trial = Sample & { options: FormatOptions };

const SAME_PROGRAM = fileURLToPath(new URL("same_program.rb", import.meta.url));
const KEPT_TOLERANCE = 1 / 1000;

export function checkWidth(samples: Sample[], printWidth: number): Figure[] {
  const trials = samples.map((sample) => ({ ...sample, options: { printWidth } }));
  return check(`width ${printWidth}`, trials);
}

/** Widths and placements vary from file to file, but are the same in each run. */
export function checkComments(samples: Sample[]): Figure[] {
  const trials = samples.map(({ name, text }) => {
    const random = randomFrom(text.length);
    const printWidth = 20 + random(100);
    const place = (): Placement => (random(4) === 0 ? "below" : "trailing");
    return { name, text: injectComments(openSource(text).tree, place), options: { printWidth } };
  });
  return check("a comment at every line end", trials);
}

function check(title: string, trials: Trial[]): Figure[] {
  const formats = new Figure(`${title}: formatted, with the same tree and comments by Prism`);
  const whole = new Figure(`${title}: no statement kept as typed`, KEPT_TOLERANCE);
  const stable = new Figure(`${title}: a second pass changes nothing`);
  const results: (Sample & { output: string })[] = [];
  for (const { name, text, options } of trials) {
    try {
      const source = openSource(text);
      const { text: output, keptAsTyped } = formatSource(source, options);
      const lines = keptAsTyped.map(({ start }) => source.tree.lines.lineOf(start));
      whole.record(name, lines.length > 0 ? `line ${lines.join(", ")}` : null);
      stable.record(
        name,
        output === text ? null : firstChange(output, formatText(output, options)),
      );
      formats.record(name, null);
      results.push({ name, text, output });
    } catch (error) {
      if (!(error instanceof RefusalError)) throw error;
      formats.record(name, error.message);
    }
  }
  return [formats, whole, stable, askCRuby(title, results)];
}

/** Files in a syntax too new for the installed Ruby do not count. */
function askCRuby(title: string, results: (Sample & { output: string })[]): Figure {
  const figure = new Figure(`${title}: valid, with the same tree, by CRuby`);
  const input = results.map(({ text, output }) => `${JSON.stringify([text, output])}\n`).join("");
  const verdicts = execFileSync("ruby", [SAME_PROGRAM], { input, encoding: "utf8" }).split("\n");
  results.forEach(({ name }, index) => {
    const verdict = verdicts[index] ?? "no answer";
    if (verdict !== "unreadable") figure.record(name, verdict === "same" ? null : verdict);
  });
  return figure;
}

/** Park and Miller's generator of whole numbers below a bound. */
function randomFrom(seed: number): (bound: number) => number {
  let state = seed + 1;
  return (bound) => (state = (state * 48_271) % 2_147_483_647) % bound;
}
