import { check } from "prettier";
import type { CheckResult } from "../../../src/check/request.js";
import type { Offense } from "../../../src/lint/offense.js";
import plugin from "../../../src/plugin/index.js";
import { askCRuby, type Rewritten } from "../safety/cruby.js";
import { Figure, firstChange } from "../safety/figure.js";
import type { Sample } from "../safety/survey.js";
import {
  countByRule,
  describeFirst,
  offensesIn,
  runStandard,
  SAFE,
  UNSAFE,
  type Mode,
} from "./run.js";

type Observer = (sample: Sample, output: string, result: CheckResult) => Promise<void>;

export async function checkSafeFixes(samples: Sample[]): Promise<Figure[]> {
  const formatted = new Figure("--fix: `prettier --check` passes");
  const complete = new Figure("--fix: no gate offense with a safe fix is left");
  const nothingNew = new Figure("--fix: formatting leaves no gate offense of a rule that had none");
  const withheld: Offense[] = [];
  const uncovered: Offense[] = [];
  let corrected = 0;
  const figures = await checkSettling(samples, SAFE, async (sample, output, { offenses }) => {
    const isFormatted = await check(output, { parser: "ruby", plugins: [plugin] });
    formatted.record(sample.name, isFormatted ? null : "not formatted");
    corrected += offenses.filter((offense) => offense.corrected).length;
    const left = offenses.filter((offense) => !offense.corrected && isGate(offense));
    complete.record(sample.name, describeFirst(left.filter(isSafelyFixable)));
    const fresh = ofOtherRules(left, () => offensesIn(sample, sample.text));
    const byLayout = ofOtherRules(fresh, () => leftWithoutFormatting(sample));
    nothingNew.record(sample.name, describeFirst(byLayout));
    uncovered.push(...fresh.filter((offense) => !byLayout.includes(offense)));
    if (left.length > 0) withheld.push(...findWithheld(sample, output));
  });
  console.log(`       ${corrected} offenses were corrected.`);
  printCounts("fixes that their rules call safe were withheld or found unsafe", withheld);
  printCounts("gate offenses of a rule that had none were brought to light by a fix", uncovered);
  return [...figures, formatted, complete, nothingNew];
}

export function checkUnsafeFixes(samples: Sample[]): Promise<Figure[]> {
  return checkSettling(samples, UNSAFE);
}

async function checkSettling(samples: Sample[], mode: Mode, observe?: Observer): Promise<Figure[]> {
  const sound = new Figure(`${mode.flags}: no rule fails, no cycle, no refusal`);
  const valid = new Figure(`${mode.flags}: valid by Prism`);
  const stable = new Figure(`${mode.flags}: a second run changes nothing`);
  const results: Rewritten[] = [];
  for (const sample of samples) {
    const { name, text } = sample;
    const first = runStandard(sample, text, mode);
    const output = first.output ?? text;
    const second = first.output === null ? first : runStandard(sample, output, mode);
    sound.record(name, first.problems[0] ?? null);
    valid.record(name, describeFirst(second.offenses.filter(({ rule }) => rule === "Lint/Syntax")));
    stable.record(name, firstChange(output, second.output ?? output));
    results.push({ name, text, output });
    await observe?.(sample, output, first);
  }
  const validToCRuby = askCRuby(`${mode.flags}: valid by CRuby`, results, ["same", "different"]);
  return [sound, valid, validToCRuby, stable];
}

function ofOtherRules(offenses: Offense[], findKnown: () => Offense[]): Offense[] {
  if (offenses.length === 0) return [];
  const known = countByRule(findKnown());
  return offenses.filter(({ rule }) => !known.has(rule));
}

function leftWithoutFormatting(sample: Sample): Offense[] {
  const { offenses } = runStandard(sample, sample.text, { ...SAFE, format: null });
  return offenses.filter(({ corrected }) => !corrected);
}

function printCounts(label: string, offenses: Offense[]): void {
  console.log(`       ${offenses.length} ${label}.`);
  for (const [rule, count] of [...countByRule(offenses)].sort(
    ([, one], [, other]) => other - one,
  )) {
    console.log(`       ${String(count).padStart(6)}  ${rule}`);
  }
}

function findWithheld(sample: Sample, output: string): Offense[] {
  return offensesIn(sample, output).filter(isGate).filter(isSafelyFixable);
}

function isGate({ tier }: Offense): boolean {
  return tier === "gate";
}

function isSafelyFixable({ fix }: Offense): boolean {
  return fix?.safe === true;
}
