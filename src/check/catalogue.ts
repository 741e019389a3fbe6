import { RULES } from "../../rules/index.js";
import { answersTo, type Rule } from "../lint/rule.js";
import { findFlaw } from "../lint/validation.js";

export { PRINTER_COPS } from "../../rules/printer-cops.js";
export { explainRule } from "../lint/explain.js";

// `checkText` reports these two itself, so they have no handlers.

export const SYNTAX_RULE: Rule = {
  name: "Lint/Syntax",
  tier: "gate",
  severity: "fatal",
  why: "The file is not valid Ruby, so it can be neither checked nor formatted. Ignoring this rule has no effect; ignore the file instead.",
  bad: "def total\n  items.sum",
  good: "def total\n  items.sum\nend",
};

export const FORMAT_RULE: Rule = {
  name: "Layout/Format",
  tier: "gate",
  fix: "safe",
  why: "The file is not as the printer would write it. There is one offense per file, at the first line that differs. Ignoring this rule for a file also keeps `--fix` from reformatting it.",
  bad: "greet( 'Ada',{loud:true} )",
  good: 'greet("Ada", { loud: true })',
  fixSafety:
    "The new text is written only if Prism reads the same program from it. Line numbers do change, and with them `__LINE__` and backtraces.",
};

const OWN_RULES = [FORMAT_RULE, SYNTAX_RULE, ...RULES].sort((one, other) =>
  one.name < other.name ? -1 : 1,
);

/** A team's rule cannot take the name of one of ours. */
export function isBuiltIn({ name }: Rule): boolean {
  return OWN_RULES.some((rule) => rule.name === name);
}

/**
 * Our rules by name, then a team's, each in the tier that it has with these gems under `plugins`.
 * Throws if one of theirs is malformed or takes a used name.
 */
export function allRules(teamRules: readonly Rule[] = [], plugins: readonly string[] = []): Rule[] {
  const rules = [...OWN_RULES];
  for (const rule of teamRules) {
    const flaw = findFlaw(rule) ?? findClash(rule, rules);
    if (flaw) throw new Error(`The rule ${rule.name} cannot be used. ${flaw}`);
    rules.push(rule);
  }
  return rules.map((rule) =>
    rule.plugin && plugins.includes(rule.plugin) ? { ...rule, tier: "gate" } : rule,
  );
}

/** The rule with this name or alias, or the rules of this department. */
export function findRules(
  name: string,
  teamRules?: readonly Rule[],
  plugins?: readonly string[],
): Rule[] {
  return allRules(teamRules, plugins).filter((rule) => answersTo(rule, name));
}

function findClash(rule: Rule, rules: readonly Rule[]): string | null {
  const names = [rule.name, ...(rule.aliases ?? [])];
  const taken = names.find((name) => rules.some((other) => answersTo(other, name)));
  return taken ? `The name ${taken} is taken.` : null;
}
