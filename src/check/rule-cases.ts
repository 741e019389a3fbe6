import type { Rule } from "../lint/rule.js";
import { findFailures } from "../lint/testing/tester.js";
import { tryOpen } from "./reopen.js";

/** Throws one error that lists every case that the rule fails. The parsers must be loaded. */
export function checkRule(rule: Rule, cases: string, origin: string): void {
  const failures = findFailures(rule, cases, tryOpen).map(
    ({ line, message }) => `${line === null ? rule.name : `${origin}:${line}`}: ${message}`,
  );
  if (failures.length > 0) throw new Error(failures.join("\n"));
}
