import type { Rule } from "../lint/rule.js";
import { findFailures, findOmissions, type Failure } from "../lint/testing/tester.js";
import { tryOpen } from "./reopen.js";

/** Throws one error that lists every case that the rule fails. The parsers must be loaded. */
export function checkRule(rule: Rule, cases: string, origin: string): void {
  throwFailures(findFailures(rule, cases, tryOpen), rule, origin);
}

/** As `checkRule`, but the cases must also state a message and the output of every fix. */
export function checkBuiltInRule(rule: Rule, cases: string, origin: string): void {
  checkRule(rule, cases, origin);
  throwFailures(findOmissions(rule, cases, tryOpen), rule, origin);
}

function throwFailures(failures: readonly Failure[], rule: Rule, origin: string): void {
  const lines = failures.map(
    ({ line, message }) => `${line === null ? rule.name : `${origin}:${line}`}: ${message}`,
  );
  if (lines.length > 0) throw new Error(lines.join("\n"));
}
