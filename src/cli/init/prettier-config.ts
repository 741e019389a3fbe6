import { isUtf8 } from "node:buffer";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Directories } from "../../project/directories.js";
import { digest, readOptional, rewriteFile } from "../../project/disk.js";
import { isInside, shownPath } from "../../project/paths.js";
import { PrettierConfig } from "../../project/prettier-config.js";
import { PACKAGE_NAME } from "../version.js";
import { SettingsText } from "./settings-text.js";

export const PLUGIN_RUBY = "@prettier/plugin-ruby";
/** JSON is YAML, so one parser finds the place in both. */
const EDITABLE = /(^\.prettierrc|\.json|\.ya?ml)$/;
const NEW_FILE = ".prettierrc.json";

export interface Override {
  files: string[];
  options: Record<string, unknown>;
}

/** The Prettier config that holds in a directory, or the one to make there. Each edit is saved. */
export class PrettierConfigFile {
  readonly name: string;
  readonly directory: string;
  /** False for a script, a shared config, and a file that is not the project's. */
  readonly isEditable: boolean;
  private readonly file: string;
  private readonly settings: SettingsText;
  private bytes: Buffer | null;

  constructor(cwd: string, projectRoot: string, directories: Directories) {
    const found = new PrettierConfig(directories).configFileFor(cwd);
    this.file = found ?? join(cwd, NEW_FILE);
    this.name = shownPath(cwd, this.file);
    this.directory = dirname(this.file);
    this.bytes = found ? readFileSync(found) : null;
    const text = this.bytes?.toString() ?? "";
    const open = (): SettingsText =>
      new SettingsText(text, this.isManifest ? ["prettier"] : [], this.file.endsWith(".json"));
    this.settings = open();
    this.isEditable =
      isInside(projectRoot, this.file) &&
      EDITABLE.test(basename(this.file)) &&
      (!this.bytes || isUtf8(this.bytes)) &&
      open().extend("overrides", [{}]);
  }

  names(plugin: string): boolean {
    const { text } = this.settings;
    // A manifest names its dependencies too, and any file may have a comment.
    const plugins =
      this.isEditable || this.isManifest ? String(this.settings.get("plugins")) : text;
    return plugins.includes(plugin);
  }

  /** Prettier 2 found the plugin among the dependencies, unnamed. */
  usesPluginRuby(): boolean {
    const manifest = readOptional(join(this.directory, "package.json")) ?? "";
    return this.names(PLUGIN_RUBY) || manifest.includes(`"${PLUGIN_RUBY}"`);
  }

  addPlugin(plugin: string): string {
    const { name, settings } = this;
    const entry = JSON.stringify(plugin);
    const hasRival = this.names(PLUGIN_RUBY);
    if (this.names(PACKAGE_NAME) || this.names(plugin)) {
      const rival = hasRival ? ` Take ${PLUGIN_RUBY} out of its "plugins": the two conflict.` : "";
      return `${name} names the plugin already.${rival}`;
    }
    if (!this.bytes) {
      this.save(() => settings.add("plugins", [plugin]));
      return `Created ${name}, which names the plugin.`;
    }
    const isRival = (item: unknown): boolean => String(item).includes(PLUGIN_RUBY);
    if (this.save(() => settings.replace("plugins", isRival, plugin))) {
      return `Added the plugin to ${name}, in the place of ${PLUGIN_RUBY}.`;
    }
    if (this.save(() => settings.extend("plugins", [plugin])))
      return `Added the plugin to ${name}.`;
    const place = hasRival ? `, in the place of ${PLUGIN_RUBY}: the two conflict` : "";
    return `${name} was left alone. Add ${entry} to its "plugins"${place}.`;
  }

  renamePlugin(old: string, plugin: string): boolean {
    return this.save(() => this.settings.replace("plugins", (item) => item === old, plugin));
  }

  addOverride(override: Override): boolean {
    return this.save(() => this.settings.extend("overrides", [override]));
  }

  private get isManifest(): boolean {
    return basename(this.file).startsWith("package.");
  }

  private save(edit: () => boolean): boolean {
    if (!this.isEditable || !edit()) return false;
    const bytes = Buffer.from(this.settings.text);
    if (this.bytes) rewriteFile(this.file, bytes, digest(this.bytes));
    else writeFileSync(this.file, bytes, { flag: "wx" });
    this.bytes = bytes;
    return true;
  }
}
