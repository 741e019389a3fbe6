// Odd but valid Ruby, made by changing a token or two of a corpus file.

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkText } from "../../../src/check/check.js";
import type { CheckResult } from "../../../src/check/request.js";
import { readAs } from "../../../src/guard/index.js";
import { extentOf } from "../../../src/lint/fixes/attempt.js";
import { GrammarError, parse, type Node, type Range } from "../../../src/syntax/index.js";
import { contains, findAll, SCOPE_KINDS } from "../../../src/syntax/query/index.js";
import { CORPUS_ROOT } from "../../corpus/files.js";
import { projectOf } from "../rules/lint.js";
import { Figure, firstChange } from "../safety/figure.js";
import type { Sample } from "../safety/survey.js";
import { compareTrees } from "../trees/outline.js";
import { mutate, seededRandom } from "./mutation.js";
import { describeFirst, runStandard, SAFE } from "./run.js";

/** In a longer file, most of the time would go to code that no mutation touched. */
const LONGEST_FILE = 1200;
const FAILED = join(CORPUS_ROOT, "cache", "mutants");

export function checkMutants(samples: Sample[], count: number, seed: number): Figure[] {
  const settles = new Figure("mutants: --fix has no problem, and a second run changes nothing");
  const undisputed = new Figure("mutants: no fix in a scope that Prism reads otherwise");
  const short = samples.filter(
    ({ text }) => text.length <= LONGEST_FILE && /^\s*[^#\s]/m.test(text),
  );
  const random = seededRandom(seed);
  let [made, fixed, disputed] = [0, 0, 0];
  while (made < count) {
    const sample = short[random(short.length)];
    if (!sample) throw new Error("None of the chosen files is short enough to mutate.");
    const text = mutate(sample.text, random);
    if (text === sample.text || readAs(text, "3.3").error) continue;
    const name = `${seed}-${++made}.rb`;
    const first = runStandard(sample, text, SAFE);
    const isFixed = first.offenses.some(
      ({ rule, corrected }) => corrected && rule !== "Layout/Format",
    );
    const offset = isFixed ? findDispute(text) : null;
    if (isFixed) fixed++;
    if (offset !== null) disputed++;
    const failures = [
      whyUnsettled(sample, first),
      offset === null ? null : findFixNear(offset, sample, text),
    ] as const;
    settles.record(name, failures[0]);
    undisputed.record(name, failures[1]);
    if (failures.some(Boolean)) {
      mkdirSync(FAILED, { recursive: true });
      writeFileSync(join(FAILED, name), text);
    }
  }
  console.log(
    `       Of ${count} mutants of ${short.length} files, ${fixed} got a lint fix, and Prism disputes ${disputed} of those.`,
  );
  console.log("       Those that fail are written to .corpus/cache/mutants.");
  return [settles, undisputed];
}

function whyUnsettled(sample: Sample, { output, problems }: CheckResult): string | null {
  if (problems[0] || output === null) return problems[0] ?? null;
  const second = runStandard(sample, output, SAFE);
  return (
    second.problems[0] ??
    describeFirst(second.offenses.filter(({ rule }) => rule === "Lint/Syntax")) ??
    firstChange(output, second.output ?? output)
  );
}

/** By Prism's own JavaScript, which the guard does not use. */
function findDispute(text: string): number | null {
  try {
    return compareTrees(text)?.offset ?? null;
  } catch (error) {
    if (error instanceof GrammarError) return null;
    throw error;
  }
}

function findFixNear(offset: number, sample: Sample, text: string): string | null {
  const scopes = findAll(parse(text).program, SCOPE_KINDS);
  const scopeOf = (range: Range): Node | undefined =>
    scopes.findLast((scope) => contains(scope, range));
  const options = { path: sample.path, rubyVersion: 4.0, format: null, only: [], except: [] };
  const { offenses } = checkText(
    text,
    { ...options, fix: "none", advice: true },
    { files: projectOf(sample) },
  );
  const disputed = scopeOf({ start: offset, end: offset + 1 });
  return describeFirst(offenses.filter((one) => one.fix && scopeOf(extentOf(one)) === disputed));
}
