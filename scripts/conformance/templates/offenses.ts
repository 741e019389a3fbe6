import { createHash } from "node:crypto";
import { allRules, PRINTER_COPS } from "../../../src/check/catalogue.js";
import type { CorpusSet } from "../../corpus/files.js";
import type { Hit } from "../reference/rubocop.js";
import { holds, printDisagreements, printTable, type Row } from "../rules/print.js";
import { placeOf, score, total, type Score } from "../rules/score.js";
import type { Sample } from "../safety/survey.js";
import { copsLeftOut, offensesInCompiled, referenceOffenses } from "./rubocop-erb.js";
import { checkTemplate, SETTINGS } from "./samples.js";

const FLOOR = 98;

/** By file, line and column, for the rules of the gate that both tools run in templates. */
export async function compareRules(
  samples: Sample[],
  set: CorpusSet,
  show: number,
): Promise<boolean> {
  const leftOut = [...copsLeftOut(), ...Object.keys(PRINTER_COPS)];
  const names = allRules([], SETTINGS.plugins)
    .filter(
      ({ name, tier, inTemplates }) =>
        tier === "gate" && inTemplates !== "never" && !leftOut.includes(name),
    )
    .map(({ name }) => name);
  const files = new Set(samples.map(({ name }) => name));
  const theirs = referenceOffenses(set).filter(({ file }) => files.has(file));
  const ours = samples.flatMap(gateOffensesIn);
  const rows = names.flatMap((name): Row[] => {
    const [own, their] = [ours, theirs].map((hits) => hits.filter(({ rule }) => rule === name));
    return own?.length || their?.length
      ? [{ label: name, score: score(own ?? [], their ?? []), floor: 0 }]
      : [];
  });
  const overall = { label: "All", score: total(rows.map((row) => row.score)), floor: FLOOR };
  const settled = {
    label: "All, settled by RuboCop",
    score: await settle(overall.score, samples),
    floor: FLOOR,
  };
  for (const row of [...rows, settled]) printDisagreements(row, set, show);
  printTable([...rows, overall, settled]);
  return holds(overall) && holds(settled);
}

/**
 * rubocop-erb reads each tag by itself, and a condition without its `if`. So each difference is put
 * to the same cop on the whole compiled template, whose word counts.
 */
async function settle({ agreed, extra, missed }: Score, samples: Sample[]): Promise<Score> {
  const files = new Set([...extra, ...missed].map(({ file }) => file));
  const hits = await offensesInCompiled(samples.filter(({ name }) => files.has(name)));
  const keyOf = ({ file, line, rule }: Hit): string => `${file}:${line} ${rule}`;
  const reported = new Set(hits.map(keyOf));
  const wrong = extra.filter((hit) => !reported.has(keyOf(hit)));
  return {
    agreed: agreed + extra.length - wrong.length,
    extra: wrong,
    missed: missed.filter((hit) => reported.has(keyOf(hit))),
  };
}

/** In the order of a hash of their places, so that a draw can be repeated. */
export function printDraw(samples: Sample[], count: number): void {
  const hashOf = (hit: Hit): string =>
    createHash("sha1")
      .update(placeOf(hit) + hit.rule)
      .digest("hex");
  const all = samples.flatMap(gateOffensesIn);
  const drawn = all
    .toSorted((one, other) => hashOf(one).localeCompare(hashOf(other)))
    .slice(0, count);
  const texts = new Map(samples.map(({ name, text }) => [name, text]));
  for (const hit of drawn.sort((one, other) => one.rule.localeCompare(other.rule))) {
    const line = [...(texts.get(hit.file)?.split("\n")[hit.line - 1] ?? "")];
    console.log(`${placeOf(hit)} ${hit.rule}: ${hit.message}`);
    console.log(
      `  ${line
        .toSpliced(hit.column - 1, 0, "▶")
        .join("")
        .trim()}`,
    );
  }
  console.log(
    `\n${drawn.length} of ${all.length} offenses of the gate, not counting the layout's.`,
  );
}

function gateOffensesIn(sample: Sample): Hit[] {
  return checkTemplate(sample, { format: null })
    .offenses.filter(({ tier }) => tier === "gate")
    .map(({ rule, message, fix, location: { line, column } }) => ({
      file: sample.name,
      rule,
      line,
      column,
      message,
      correctable: fix !== null,
    }));
}
