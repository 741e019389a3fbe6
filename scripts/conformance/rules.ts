// Compares our offenses with those of the reference gems, by file, line and column.

import { PRINTER_COPS } from "../../rules/printer-cops.js";
import { corpusFiles, type CorpusFile } from "../corpus/files.js";
import { referenceCops } from "./reference/cops.js";
import { MEASURED, rubocopReference, type Hit, type Reference } from "./reference/rubocop.js";
import { lintFiles } from "./rules/lint.js";
import { loadRules } from "./rules/load.js";
import { readOptions, type Options } from "./rules/options.js";
import { holds, printDisagreements, printTable, spread, type Row } from "./rules/print.js";
import { isSameFigure, referenceHits, score, total } from "./rules/score.js";
import { isSetAside, SET_ASIDE } from "./rules/set-aside.js";

const FLOORS = { standard: 99.5, others: 99, rule: 97, figures: 99.5 };

/** With fewer hits than this, a rule has no floor of its own; `compare-rule` checks it instead. */
export const ENOUGH_HITS = 20;

const FILES_PER_RULE = 40;

export async function run(args: string[]): Promise<boolean> {
  const options = readOptions(args);
  const isWhole = options.only.length === 0;
  const modules = await loadRules(options.only);
  const ourNames = modules.map((module) => module.default.name);
  const cops = await referenceCops({ cached: !isWhole });
  // `checkText` reports syntax errors, and files that have one are not compared.
  const wanted = [...cops.standard, ...cops.others].filter(
    (name) => name !== "Lint/Syntax" && !(name in PRINTER_COPS),
  );
  const names = wanted.filter((name) => isWhole || ourNames.includes(name));
  const missing = names.filter((name) => !ourNames.includes(name));

  const reference = await rubocopReference(options.set);
  const files = chooseFiles(options, names, reference);
  const fileNames = new Set(files.map(({ name }) => name));
  const inFiles = (hits: Hit[]): Hit[] => hits.filter(({ file }) => fileNames.has(file));
  const rules = modules.map((module) => module.default);
  const measures = modules
    .filter((module) => MEASURED.includes(module.default.name))
    .map((module) => module.withLimit?.(0) ?? module.default);
  const findings = await lintFiles(files, rules, measures);

  const ruleRows = names.map((name): Row => {
    const ours = findings.offenses.filter(({ rule }) => rule === name);
    const theirs = inFiles(reference.offenses(name)).filter((hit) => !isSetAside(hit));
    const result = score(ours, theirs);
    const floor = referenceHits(result) >= ENOUGH_HITS ? FLOORS.rule : 0;
    return { label: name, score: result, floor };
  });
  const figureRows = MEASURED.filter((name) => names.includes(name)).map((name): Row => {
    const ours = findings.figures.filter(({ rule }) => rule === name);
    const result = score(ours, inFiles(reference.figures(name)), isSameFigure);
    return { label: `${name} figures`, score: result, floor: FLOORS.figures };
  });
  const totalRows = [
    totalRow("Standard's cops", ruleRows, cops.standard, FLOORS.standard),
    totalRow("Advice and named rules", ruleRows, cops.others, FLOORS.others),
  ].flat();

  const rows = [...ruleRows, ...figureRows];
  if (!isWhole) for (const row of rows) printDisagreements(row, options.set, options.show);
  printTable([...rows, ...totalRows]);
  console.log(`\n${names.length} rules on ${files.length} files of the ${options.set} set.`);
  if (names.includes(SET_ASIDE.rule)) {
    const { length } = inFiles(reference.offenses(SET_ASIDE.rule)).filter(isSetAside);
    console.log(`Set aside: ${length} hits of ${SET_ASIDE.rule} for ${SET_ASIDE.reason}.`);
  }
  printList("Neither a rule nor listed as the printer's", missing, Infinity);
  printList("Files that we could not read", findings.unread, options.show);
  printList("Rules that threw", findings.problems, options.show);
  return missing.length + findings.problems.length === 0 && [...rows, ...totalRows].every(holds);
}

function chooseFiles(options: Options, names: string[], reference: Reference): CorpusFile[] {
  const { set, hits, sample } = options;
  const filesOf = (name: string): string[] =>
    spread([...new Set(reference.offenses(name).map(({ file }) => file))].sort(), FILES_PER_RULE);
  const withHits = new Set(hits ? names.flatMap(filesOf) : []);
  const isSampled = (index: number): boolean => (sample ? index % sample === 0 : !hits);
  return corpusFiles(set)
    .filter(({ name }) => !reference.unparsed.has(name))
    .filter(({ name }, index) => withHits.has(name) || isSampled(index));
}

function totalRow(label: string, rows: Row[], names: string[], floor: number): Row[] {
  const scores = rows.filter((row) => names.includes(row.label)).map((row) => row.score);
  return scores.length > 0 ? [{ label, score: total(scores), floor }] : [];
}

function printList(title: string, items: readonly string[], limit: number): void {
  if (items.length === 0) return;
  console.log(`\n${title} (${items.length}):`);
  for (const item of items.slice(0, limit)) console.log(`  ${item}`);
}
