import type { Offense } from "../lint/offense.js";
import { answersTo, type Rule } from "../lint/rule.js";
import { allRules, SYNTAX_RULE } from "./catalogue.js";
import type { CheckOptions } from "./request.js";

const NO_RULES: readonly Rule[] = [];
const selections = new WeakMap<readonly Rule[], Map<string, readonly Rule[]>>();

/** The same choice gives the same array, so that files share its dispatch tables. */
export function selectRules(
  { only, except, plugins }: Pick<CheckOptions, "only" | "except" | "plugins">,
  teamRules = NO_RULES,
): readonly Rule[] {
  const owner = teamRules.length > 0 ? teamRules : NO_RULES;
  const known = selections.get(owner) ?? new Map<string, readonly Rule[]>();
  const key = JSON.stringify([only, except, plugins]);
  const isChosen = (rule: Rule): boolean =>
    only.length > 0 ? isListed(rule, only) : rule.tier !== "named";
  const rules =
    known.get(key) ??
    allRules(teamRules, plugins).filter((rule) => isChosen(rule) && !isListed(rule, except));
  selections.set(owner, known.set(key, rules));
  return rules;
}

/** Those of the names that stand for some rule, and for none that reported. Invalid Ruby shows none. */
export function silentRules(
  names: readonly string[],
  offenses: readonly Offense[],
  teamRules?: readonly Rule[],
): string[] | undefined {
  const reporters = new Set(offenses.map(({ rule }) => rule));
  if (names.length === 0 || reporters.has(SYNTAX_RULE.name)) return undefined;
  return names.filter((name) => {
    const rules = selectRules({ only: [name], except: [] }, teamRules);
    return rules.length > 0 && !rules.some((rule) => reporters.has(rule.name));
  });
}

function isListed(rule: Rule, names: readonly string[]): boolean {
  return names.some((name) => answersTo(rule, name));
}
