import { SEVERITIES } from "./offense.js";
import type { Rule } from "./rule.js";

const NAME = /^[A-Z]\w*(?:\/[A-Z]\w*)+$/;
const TIERS: readonly unknown[] = ["gate", "advice", "named"];
const FIXES: readonly unknown[] = [undefined, "safe", "unsafe"];

/** What is wrong with a rule that no compiler has checked; null when nothing is. */
export function findFlaw(rule: Rule): string | null {
  if (!NAME.test(rule.name)) return "Its name must have the form `Department/Name`.";
  if (!TIERS.includes(rule.tier)) return '`tier` must be "gate", "advice" or "named".';
  if (!FIXES.includes(rule.fix)) return '`fix` must be "safe" or "unsafe".';
  if (rule.severity !== undefined && !SEVERITIES.includes(rule.severity)) {
    return `\`severity\` must be one of ${SEVERITIES.join(", ")}.`;
  }
  for (const field of ["why", "bad", "good"] as const) {
    if (typeof rule[field] !== "string" || rule[field] === "") return `\`${field}\` is missing.`;
  }
  for (const field of ["paths", "excludedPaths"] as const) {
    if (rule[field] && !(rule[field] instanceof RegExp)) return `\`${field}\` must be a RegExp.`;
  }
  const { rewrites = [] } = rule;
  if (!Array.isArray(rewrites) || rewrites.some((name) => typeof name !== "string")) {
    return "`rewrites` must be a list of names.";
  }
  const handlers: unknown[] = [rule.nodes, rule.calls].flatMap((table) =>
    Object.values(table ?? {}),
  );
  if (rule.file) handlers.push(rule.file);
  if (handlers.length === 0) return "It needs a handler under `nodes`, `calls` or `file`.";
  const areFunctions = handlers.every((handler) => typeof handler === "function");
  return areFunctions ? null : "Each handler must be a function.";
}
