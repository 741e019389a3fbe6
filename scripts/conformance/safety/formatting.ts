import { RefusalError } from "../../../src/format/errors.js";
import { formatSource, formatText } from "../../../src/format/format.js";
import type { FormatOptions } from "../../../src/format/options.js";
import { openSource } from "../../../src/format/source.js";
import { askCRuby, type Rewritten } from "./cruby.js";
import { Figure, firstChange } from "./figure.js";
import { injectComments, type Placement } from "./inject-comments.js";
import type { Sample } from "./survey.js";

type Trial = Pick<Sample, "name" | "text"> & { options: FormatOptions };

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
  const whole = new Figure(`${title}: no statement kept as typed`);
  const stable = new Figure(`${title}: a second pass changes nothing`);
  const results: Rewritten[] = [];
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
  const same = askCRuby(`${title}: valid, with the same tree, by CRuby`, results, ["same"]);
  return [formats, whole, stable, same];
}

/** Park and Miller's generator of whole numbers below a bound. */
function randomFrom(seed: number): (bound: number) => number {
  let state = seed + 1;
  return (bound) => (state = (state * 48_271) % 2_147_483_647) % bound;
}
