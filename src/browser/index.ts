// The public entry for browsers and their workers. test/browser-entry.test.ts pins its names.

import { fixText, lintText } from "../check/api.js";
import type { FixOptions, FixResult, LintOptions, LintResult } from "../check/api.js";
import { allRules, explainRule } from "../check/catalogue.js";
import { languageOf } from "../check/languages.js";
import { formatText } from "../format/format.js";
import type { FormatOptions } from "../format/options.js";
import type { Tier } from "../lint/offense.js";
import { describeTreeAt, type TreeExcerpt } from "../syntax/describe-tree.js";
import { loadParsersFor } from "./parsers.js";
import { plugin } from "./plugin.js";

export { RefusalError, RubySyntaxError } from "../format/errors.js";
export type { Offense } from "../lint/offense.js";
export type { FixOptions, FixResult, FormatOptions, LintOptions, LintResult, TreeExcerpt };

export default plugin;
export const { languages, parsers, printers, options, defaultOptions } = plugin;

export interface RulePage {
  name: string;
  tier: Tier;
  /** The gem under `plugins` that puts it in the gate. */
  plugin: string | null;
  fix: "safe" | "unsafe" | null;
  why: string;
  /** What `standard --explain` prints. */
  markdown: string;
}

/** Rejects with `RubySyntaxError` for invalid Ruby, and `RefusalError` for a text to leave alone. */
export async function format(text: string, options?: FormatOptions): Promise<string> {
  await loadParsersFor({ path: "" });
  return formatText(text, options);
}

export async function lint(text: string, options: LintOptions = {}): Promise<LintResult> {
  await loadParsersFor({ path: options.path ?? "" });
  return lintText(text, options);
}

/** Applies fixes and formats, until nothing changes. */
export async function fix(text: string, options: FixOptions = {}): Promise<FixResult> {
  await loadParsersFor({ path: options.path ?? "" });
  return fixText(text, options);
}

/** The tree of the statement at an offset. Rejects as `format` does. */
export async function treeAt(text: string, offset: number, path = ""): Promise<TreeExcerpt> {
  await loadParsersFor({ path });
  return describeTreeAt(languageOf({ path }).open(text).tree, offset);
}

export function rulePages(): RulePage[] {
  return allRules().map((rule) => {
    const { name, tier, plugin = null, fix = null, why } = rule;
    return { name, tier, plugin, fix, why, markdown: explainRule(rule) };
  });
}
