import { whyKindIsUnknown } from "./node-kinds.js";
import { SEVERITIES } from "./offense.js";
import { isRequirement } from "./facts/versions.js";
import type { Rule } from "./rule.js";
import { didYouMean } from "./suggest.js";

const NAME = /^[A-Z]\w*(?:\/[A-Z]\w*)+$/;
const TIERS: readonly unknown[] = ["gate", "advice", "named"];
const FIXES: readonly unknown[] = [undefined, "safe", "unsafe"];
const IN_TEMPLATES: readonly unknown[] = [undefined, "never", "withinTag"];
const FIELDS = Object.keys({
  name: true,
  aliases: true,
  tier: true,
  plugin: true,
  severity: true,
  why: true,
  bad: true,
  good: true,
  example: true,
  differs: true,
  fix: true,
  fixSafety: true,
  rewrites: true,
  paths: true,
  excludedPaths: true,
  inTemplates: true,
  minRuby: true,
  maxRuby: true,
  requires: true,
  nodes: true,
  calls: true,
  file: true,
  afterRules: true,
} satisfies Record<keyof Rule, true>);

/** What is wrong with a rule that no compiler has checked; null when nothing is. */
export function findFlaw(rule: Rule): string | null {
  if (!NAME.test(rule.name)) return "Its name must have the form `Department/Name`.";
  if (!TIERS.includes(rule.tier)) return '`tier` must be "gate", "advice" or "named".';
  if (!FIXES.includes(rule.fix)) return '`fix` must be "safe" or "unsafe".';
  if (!IN_TEMPLATES.includes(rule.inTemplates)) {
    return '`inTemplates` must be "never" or "withinTag".';
  }
  if (rule.severity !== undefined && !SEVERITIES.includes(rule.severity)) {
    return `\`severity\` must be one of ${SEVERITIES.join(", ")}.`;
  }
  for (const field of ["why", "bad", "good"] as const) {
    if (typeof rule[field] !== "string" || rule[field] === "") return `\`${field}\` is missing.`;
  }
  for (const field of ["paths", "excludedPaths"] as const) {
    if (rule[field] && !(rule[field] instanceof RegExp)) return `\`${field}\` must be a RegExp.`;
  }
  for (const field of ["aliases", "rewrites"] as const) {
    const names: unknown = rule[field] ?? [];
    if (!Array.isArray(names) || names.some((name) => typeof name !== "string")) {
      return `\`${field}\` must be a list of names.`;
    }
  }
  if (rule.requires !== undefined && !areRequirements(rule.requires)) {
    return '`requires` must give a requirement for each gem, as in `{ railties: ">= 6.0" }`.';
  }
  return findHandlerFlaw(rule);
}

function areRequirements(requires: unknown): boolean {
  if (typeof requires !== "object" || requires === null || Array.isArray(requires)) return false;
  return Object.values(requires).every((text) => typeof text === "string" && isRequirement(text));
}

/** A field that nothing reads is no flaw, as a team may keep notes there, but it may be a slip. */
export function fieldNoticesOf(rule: Rule): string[] {
  return Object.keys(rule)
    .filter((field) => !FIELDS.includes(field))
    .map(
      (field) =>
        `${rule.name}: \`${field}\` is not a field of a rule and has no effect.${didYouMean(field, FIELDS)}`,
    );
}

function findHandlerFlaw(rule: Rule): string | null {
  const handlers: unknown[] = [rule.nodes, rule.calls].flatMap((table) =>
    Object.values(table ?? {}),
  );
  handlers.push(...[rule.file, rule.afterRules].filter(Boolean));
  if (handlers.length === 0) return "It needs a handler under `nodes`, `calls` or `file`.";
  const areFunctions = handlers.every((handler) => typeof handler === "function");
  if (!areFunctions) return "Each handler must be a function.";
  const kinds = Object.keys(rule.nodes ?? {});
  return kinds.map(whyKindIsUnknown).find((reason) => reason !== null) ?? null;
}
