// What formatting and fixing do to a template, as judged by Rails' own Erubi and CRuby.
import type { CheckOptions, CheckResult } from "../../../src/check/request.js";
import { askCRuby } from "../safety/cruby.js";
import { Figure, firstChange } from "../safety/figure.js";
import type { Sample } from "../safety/survey.js";
import { compile, type Compiled } from "./erubi.js";
import { checkTemplate } from "./samples.js";

interface Rewrite {
  name: string;
  result: CheckResult;
  /** What a second run changes. */
  unsettled: string | null;
  before: Compiled;
  after: Compiled;
}

export async function checkFormatting(samples: Sample[]): Promise<Figure[]> {
  const all = await rewrite(samples, { fix: "safe", only: ["Layout/Format"] });
  const valid = all.filter(({ before }) => before.isValid);
  const programs = valid.map(({ name, before, after }) => ({
    name,
    text: before.ruby,
    output: after.ruby,
  }));
  console.log(`Formatting changes ${all.filter(({ result }) => result.output !== null).length}.`);
  return [
    figureOf("are refused if and only if Erubi's Ruby is invalid", all, ({ result, before }) => {
      const refusal =
        result.problems[0] ?? result.offenses.find(({ rule }) => rule === "Lint/Syntax")?.message;
      return before.isValid ? (refusal ?? null) : refusal ? null : "it was accepted";
    }),
    figureOf("have no tag kept as typed", valid, ({ result }) => result.notices?.[0] ?? null),
    ...harmlessness("formatting", valid),
    askCRuby("compile to the same tree after formatting", programs, ["same"]),
  ];
}

export async function checkFixes(samples: Sample[]): Promise<Figure[]> {
  const all = await rewrite(samples, { fix: "unsafe", advice: true });
  const valid = all.filter(({ before }) => before.isValid);
  const fixes = valid
    .flatMap(({ result }) => result.offenses)
    .filter(({ corrected, rule }) => corrected && rule !== "Layout/Format");
  console.log(`${fixes.length} fixes are applied, the unsafe ones and those of advice too.`);
  return [
    figureOf(
      "are fixed without a problem, and still compile",
      valid,
      ({ result, after }) =>
        result.problems[0] ?? (after.isValid ? null : "Erubi's Ruby is invalid"),
    ),
    ...harmlessness("fixing", valid),
  ];
}

function harmlessness(step: string, rewrites: Rewrite[]): Figure[] {
  return [
    figureOf(`have the same markup after ${step}`, rewrites, ({ before, after }) =>
      firstChange(before.markup, after.markup),
    ),
    figureOf(`do not change in a second run of ${step}`, rewrites, ({ unsettled }) => unsettled),
  ];
}

function figureOf(
  label: string,
  rewrites: Rewrite[],
  failureOf: (one: Rewrite) => string | null,
): Figure {
  const figure = new Figure(label);
  for (const one of rewrites) figure.record(one.name, failureOf(one));
  return figure;
}

async function rewrite(samples: Sample[], choices: Partial<CheckOptions>): Promise<Rewrite[]> {
  const runs = samples.map((sample) => {
    const result = checkTemplate(sample, choices);
    const output = result.output ?? sample.text;
    const again = result.output && checkTemplate({ ...sample, text: output }, choices).output;
    return { ...sample, result, output, unsettled: again ? firstChange(output, again) : null };
  });
  const compiled = await compile(runs.flatMap(({ text, output }) => [text, output]));
  return runs.flatMap(({ text, output, ...run }) => {
    const [before, after] = [compiled.get(text), compiled.get(output)];
    return before && after ? { ...run, before, after } : [];
  });
}
