import type { Plugin } from "./plugins.js";
import { loadRules } from "./plugins.js";
import type { Project, Workspace } from "./workspace.js";

/** What a project says about rules. It is plain data, so it can key a cache. */
export interface RuleSettings {
  plugins: Plugin[];
  /** Each name under `ignore`, and the first place that has it. */
  ignored: [name: string, place: string][];
}

/** Null when the project says nothing about rules. */
export async function ruleSettingsOf(
  { root, plugins }: Project,
  { packages, configFiles }: Workspace,
): Promise<RuleSettings | null> {
  const todoFile = packages.todoFileOf(root);
  const todo = todoFile ? (await configFiles.open(todoFile)).chain : [];
  const files = [...(await packages.of(root)).settings.chain, ...todo];
  const places = new Map<string, string>();
  for (const { rules, place = "" } of files.flatMap(({ config }) => config.ignore)) {
    for (const name of rules ?? []) if (!places.has(name)) places.set(name, place);
  }
  return plugins.length + places.size > 0 ? { plugins, ignored: [...places] } : null;
}

/** What has no effect: a misspelt name under `ignore`, or an unknown field of a team's rule. */
export async function findRuleNotices({ plugins, ignored }: RuleSettings): Promise<string[]> {
  const { fieldNoticesOf, ignoreNoticesOf } = await import("../check/rule-names.js");
  const rules = await loadRules(plugins);
  return [...rules.flatMap(fieldNoticesOf), ...ignoreNoticesOf(ignored, rules)];
}
