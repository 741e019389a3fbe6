// `npm run compare-rule -- [Rule/Name|Department]…`: puts each case of a rule's test file to the
// reference gem. The tests check our rule against the cases; this checks the cases against the cop.
// Only the gems of the named rules are needed. With no name, all are, and so is the corpus.

import { existsSync, readFileSync } from "node:fs";
import { formatText } from "../src/format/format.js";
import { slugOf, type Rule } from "../src/lint/rule.js";
import { parseCases, settingOf, type RuleCase } from "../src/lint/testing/cases.js";
import { loadParsers } from "../src/project/parsers.js";
import { rubocopReference, type CopOffense } from "./conformance/reference/rubocop.js";
import { askRuby } from "./conformance/reference/ruby-workers.js";
import { ENOUGH_HITS } from "./conformance/rules.js";
import { loadRules } from "./conformance/rules/load.js";
import { runScript, UsageError } from "./usage-error.js";

/** What a rule needs when the corpus seldom triggers it. */
const ENOUGH_CASES = 10;

type Answer = { offenses: CopOffense[]; fixed: string } | null;

interface FoundCop {
  gem: string;
  isInstalled: boolean;
  hasCop: boolean;
}

function casesPath(name: string): string {
  return `test/rules/${slugOf(name)}.txt`;
}

function casesOf({ name }: Rule): RuleCase[] {
  const url = new URL(`../${casesPath(name)}`, import.meta.url);
  return existsSync(url) ? parseCases(readFileSync(url, "utf8")) : [];
}

function disagreement({ code, marks, fixed }: RuleCase, answer: Answer): string | null {
  if (!answer) return `The cop cannot parse this:\n${indent(code)}`;
  const [ours, theirs] = [places(marks), places(answer.offenses)];
  if (ours !== theirs) return `We report ${ours} and the cop ${theirs}:\n${indent(code)}`;
  if (fixed === null || formatted(fixed) === formatted(answer.fixed)) return null;
  return `We fix it to:\n${indent(fixed)}\n  and the cop to:\n${indent(answer.fixed)}`;
}

function places(offenses: readonly { line: number; column: number }[]): string {
  const sorted = offenses.toSorted((a, b) => a.line - b.line || a.column - b.column);
  return sorted.map(({ line, column }) => `${line}:${column}`).join(", ") || "nothing";
}

/** Two fixes agree when they differ only in layout. A cop's fix may not even be Ruby. */
function formatted(code: string): string {
  try {
    return formatText(code);
  } catch {
    return code;
  }
}

function indent(code: string): string {
  return code.trimEnd().replace(/^/gm, "    ");
}

/** Prints each disagreement that its case does not declare, and counts them. */
async function compare(rules: readonly Rule[]): Promise<number> {
  const requests = rules.flatMap((rule) =>
    casesOf(rule).map((ruleCase) => {
      const { path, rubyVersion: ruby, files, plugins } = settingOf(rule, ruleCase);
      return { rule: rule.name, code: ruleCase.code, path, ruby, files, plugins, ruleCase };
    }),
  );
  const counts = { agree: 0, "differ on purpose": 0, disagree: 0 };
  await askRuby("inspect_case.rb", requests, (answer: Answer, { rule, ruleCase }) => {
    const text = disagreement(ruleCase, answer);
    if (text === null) counts.agree++;
    else if (ruleCase.differs) counts["differ on purpose"]++;
    else {
      counts.disagree++;
      console.log(`${casesPath(rule)}:${ruleCase.line}\n  ${text}\n`);
    }
  });
  const summary = Object.entries(counts).map(([verdict, count]) => `${count} ${verdict}`);
  console.log(`${requests.length} cases of ${rules.length} rules: ${summary.join(", ")}.`);
  return counts.disagree;
}

/** Prints the rules that neither the corpus nor their cases try enough, and counts them. */
async function listUndertried(rules: readonly Rule[]): Promise<number> {
  const reference = await rubocopReference("main");
  const undertried = rules
    .map((rule) => ({ rule, hits: reference.offenses(rule.name), cases: casesOf(rule) }))
    .filter(({ hits, cases }) => hits.length < ENOUGH_HITS && cases.length < ENOUGH_CASES);
  for (const { rule, hits, cases } of undertried) {
    console.log(`${rule.name} has only ${hits.length} corpus hits and ${cases.length} cases.`);
  }
  return undertried.length;
}

/** Leaves out, and names, the rules that no gem has a cop for. */
async function keepRulesWithCops(rules: readonly Rule[]): Promise<Rule[]> {
  const missingGems = new Set<string>();
  const withoutCop = new Set<string>();
  const requests = rules.map(({ name }) => ({ rule: name }));
  await askRuby("find_cop.rb", requests, ({ gem, isInstalled, hasCop }: FoundCop, { rule }) => {
    if (!isInstalled) missingGems.add(gem);
    if (!hasCop) withoutCop.add(rule);
  });
  if (missingGems.size > 0) {
    throw new UsageError(`A gem is missing. Run \`gem install ${[...missingGems].join(" ")}\`.`);
  }
  for (const name of withoutCop) console.log(`${name} is not compared: no gem has such a cop.`);
  return rules.filter(({ name }) => !withoutCop.has(name));
}

function runsAlone({ name, afterRules }: Rule): boolean {
  if (afterRules) console.log(`${name} is not compared: its cop cannot be run alone.`);
  return !afterRules;
}

await runScript(async () => {
  const names = process.argv.slice(2);
  const modules = await loadRules(names);
  const rules = await keepRulesWithCops(modules.map((module) => module.default).filter(runsAlone));
  if (rules.flatMap(casesOf).length === 0) throw new UsageError("There is nothing to compare.");
  await loadParsers();
  const disagreements = await compare(rules);
  const undertried = names.length === 0 ? await listUndertried(rules) : 0;
  if (disagreements + undertried > 0) process.exitCode = 1;
});
