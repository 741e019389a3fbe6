import { PRINTER_COPS } from "../../rules/printer-cops.js";
import { misspeltRule } from "../../rules/shared/cop-lookup.js";
import { departmentOf, type Rule } from "../lint/rule.js";
import { didYouMean } from "../lint/suggest.js";
import { allRules, findRules } from "./catalogue.js";

export { fieldNoticesOf } from "../lint/validation.js";

/** Null for the name of a rule or a department, or an alias. */
export function whyNameIsUnknown(name: string, teamRules?: readonly Rule[]): string | null {
  if (findRules(name, teamRules).length > 0) return null;
  const names = allRules(teamRules).flatMap((rule) => [rule.name, departmentOf(rule.name)]);
  const hint = didYouMean(name, names);
  if (Object.hasOwn(PRINTER_COPS, name) || (isDecidedByFormatter(name) && !hint)) {
    return `${name} is decided by the formatter, whose rule is Layout/Format.`;
  }
  return `There is no rule ${name}.${hint || " See `standard --list-rules`."}`;
}

export function isDecidedByFormatter(name: string): boolean {
  return name.startsWith("Layout/") || Object.hasOwn(PRINTER_COPS, name);
}

/** For the names under `ignore`, each with its place. Most unknown ones are cops that we lack. */
export function ignoreNoticesOf(
  places: readonly (readonly [name: string, place: string])[],
  teamRules: readonly Rule[],
): string[] {
  const rules = allRules(teamRules);
  return places.flatMap(([name, place]) => {
    const meant = misspeltRule(name, rules);
    if (!meant) return [];
    return `${place}: There is no rule ${name}, so ignoring it has no effect. Did you mean ${meant}?`;
  });
}
