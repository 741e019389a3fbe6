// `npm run conformance -- layout [--set holdout] [--layout stree-80] [--sample 500] [--again]`

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { loadParsers } from "../../src/project/parsers.js";
import { CORPUS_ROOT, corpusFiles, type CorpusFile, type CorpusSet } from "../corpus/files.js";
import { listHunks, summarizeByKind } from "./layout/report.js";
import { scoreLayout, type Measure, type Score } from "./layout/score.js";
import { LAYOUTS, syntaxTreeOutputs, type Layout } from "./reference/syntax-tree.js";

/** In percent. A score may not fall below these. */
const FLOORS: Record<Measure, { files: number; lines: number }> = {
  switching: { files: 99.5, lines: 99.98 },
  raw: { files: 98, lines: 99.9 },
};

const TITLES: Record<Measure, string> = { switching: "Switching", raw: "From raw" };

export async function run(args: string[]): Promise<boolean> {
  const { values } = parseArgs({
    args,
    options: {
      set: { type: "string", default: "main" },
      layout: { type: "string" },
      sample: { type: "string" },
      again: { type: "boolean", default: false },
    },
  });
  const set = values.set as CorpusSet;
  const layouts = (Object.keys(LAYOUTS) as Layout[]).filter(
    (name) => (values.layout ?? name) === name,
  );
  if (layouts.length === 0)
    throw new Error(`The layouts are ${Object.keys(LAYOUTS).join(" and ")}.`);
  await loadParsers();

  let holds = true;
  for (const layout of layouts) {
    const record = join(CORPUS_ROOT, "cache", `${layout}-${set}-differences`);
    const files = sample(
      values.again ? lastDiffering(set, record) : corpusFiles(set),
      values.sample,
    );
    const scores = scoreLayout(files, layout, await syntaxTreeOutputs(set, layout));
    const isWhole = !values.again && values.sample === undefined;
    for (const score of scores) holds = report(layout, score, isWhole) && holds;

    const hunks = scores.flatMap((score) => score.hunks);
    if (isWhole) writeFileSync(`${record}.json`, JSON.stringify(hunks.map(({ file }) => file)));
    writeFileSync(`${record}.txt`, scores.map(listHunks).join(""));
    console.log(`Every difference is in ${record}.txt\n`);
  }
  return holds;
}

function lastDiffering(set: CorpusSet, record: string): CorpusFile[] {
  if (!existsSync(`${record}.json`)) throw new Error("--again needs a whole run before it.");
  const names = new Set(JSON.parse(readFileSync(`${record}.json`, "utf8")) as string[]);
  return corpusFiles(set).filter(({ name }) => names.has(name));
}

/** Evenly spread, so that a sample is the same each time. */
function sample(files: CorpusFile[], size: string | undefined): CorpusFile[] {
  const step = size === undefined ? 1 : Math.ceil(files.length / Number(size));
  if (!(step >= 1 && Number.isFinite(step))) throw new Error("--sample takes a number of files.");
  return files.filter((_, index) => index % step === 0);
}

/** The floors hold for a whole set only. */
function report(layout: Layout, score: Score, isWhole: boolean): boolean {
  const figures = (["files", "lines"] as const).map((unit) => {
    const { same, all } = score[unit];
    const percent = all === 0 ? 0 : (100 * same) / all;
    const floor = FLOORS[score.measure][unit];
    const holds = !isWhole || percent >= floor;
    const verdict = holds ? "" : `, BELOW ${floor}%`;
    return { holds, text: `${percent.toFixed(3)}% of ${unit} (${same} of ${all}${verdict})` };
  });
  console.log(
    `## ${TITLES[score.measure]}, ${layout}: ${figures.map(({ text }) => text).join(", ")}\n`,
  );
  console.log(summarizeByKind(score.hunks));
  return figures.every(({ holds }) => holds);
}
