import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { findRules } from "../check/catalogue.js";
import type { Rule } from "../lint/rule.js";
import { loadRules, type FileSettings, type Project, type Workspace } from "../project/index.js";
import { findRuleNotices, ruleSettingsOf } from "../project/rule-notices.js";

/** All that the check of a document depends on besides its text. */
export interface DocumentSettings extends FileSettings {
  /** The team's own. */
  rules: Rule[];
}

/** What the editor said when it started the server. */
export interface EditorSettings {
  root: string;
  /** A Metrics hint underlines a whole method or class, so it has to be asked for. */
  showsMetrics: boolean;
  isUntrusted: boolean;
}

export interface DocumentName {
  uri: string;
  languageId: string;
}

/** What editors call ERB. `eruby` is Vim's name. */
const TEMPLATE_LANGUAGES = ["erb", "html.erb", "eruby"];

/** The linter caches its handler tables by this array's identity, so each project reuses one. */
const rulesByProject = new WeakMap<Project, Rule[]>();

/** Null for a buffer that has no file. */
export function pathOf(uri: string): string | null {
  return uri.startsWith("file:") ? fileURLToPath(uri) : null;
}

/** Null for a file that the project ignores. A buffer with no file counts as one in `root`. */
export async function documentSettings(
  { uri, languageId }: DocumentName,
  workspace: Workspace,
  { root, showsMetrics }: EditorSettings,
): Promise<DocumentSettings | null> {
  const file = pathOf(uri);
  if (file && (await workspace.excludes(file))) return null;
  const except = showsMetrics ? [] : findRules("Metrics").map(({ name }) => name);
  const target = await workspace.settingsFor(file ?? join(root, "untitled.rb"), { except });
  const rules = rulesByProject.get(target.project) ?? (await loadRules(target.project.plugins));
  if (!rulesByProject.has(target.project)) {
    const settings = await ruleSettingsOf(target.project, workspace);
    for (const notice of settings ? await findRuleNotices(settings) : [])
      workspace.notifyOnce(notice);
  }
  rulesByProject.set(target.project, rules);
  const isTemplate = TEMPLATE_LANGUAGES.includes(languageId) || undefined;
  return { ...target, options: { ...target.options, isTemplate }, rules };
}
