import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Directories } from "../../project/directories.js";
import { pathFrom } from "../../project/paths.js";
import { parseRubyVersion } from "../../project/ruby-version.js";
import { type Imported, SINGLE_QUOTES } from "./imported.js";
import { findSettings, SYNTAX_TREE_FILES } from "./other-tools.js";
import { fromFnmatch, rebase } from "./patterns.js";

/** A line is one argument, so a value follows `=` or stands on the next line. */
const OPTION = /^(--?[\w-]+)(?:(?:=|[ \t]+|\r?\n(?!-))(.*))?/gm;
const NO_TERNARIES = "plugin/disable_auto_ternary";

/** Null if there is no `.streerc`. */
export function importSyntaxTree(cwd: string, directories: Directories): Imported | null {
  const file = findSettings(SYNTAX_TREE_FILES, cwd, directories);
  if (!file) return null;
  const source = pathFrom(cwd, file);
  // The code has Syntax Tree's defaults wherever the file is silent, whatever RuboCop allows.
  const layout: Imported["layout"] = { printWidth: 80, tabWidth: 2, trailingComma: "none" };
  const imported: Imported = { source, ignore: [], todo: [], layout, left: [] };

  for (const [whole, name, written = ""] of readFileSync(file, "utf8").trim().matchAll(OPTION)) {
    const value = written.trim().replace(/^'(.*)'$/, "$1");
    if (name === "--print-width" && /^\d+$/.test(value)) {
      layout.printWidth = Number(value);
    } else if (name === "--target-ruby-version") {
      imported.rubyVersion = parseRubyVersion(value) ?? undefined;
    } else if (name === "--ignore-files" && value) {
      const globs = fromFnmatch(value).flatMap((glob) => rebase(glob, dirname(file), cwd));
      imported.ignore.push(...globs.map((pattern) => ({ pattern, rules: null })));
    } else if (name === "--plugins") {
      const plugins = value.split(",").map((plugin) => plugin.trim());
      if (plugins.includes("plugin/trailing_comma")) layout.trailingComma = "all";
      if (plugins.includes(NO_TERNARIES)) layout.rubyPlugins = NO_TERNARIES;
      imported.left.push(...pluginsLeft(plugins, source));
    } else {
      imported.left.push(
        `${source}: ${whole.trim().replace(/\s+/g, " ")} has no counterpart here.`,
      );
    }
  }
  return imported;
}

/** A sentence for each of Syntax Tree's plugins that the printer does not follow. */
export function pluginsLeft(plugins: readonly string[], source: string): string[] {
  return plugins.flatMap((plugin) => {
    if (["", "plugin/trailing_comma", NO_TERNARIES].includes(plugin)) return [];
    const why =
      plugin === "plugin/single_quotes" ? SINGLE_QUOTES : "It needs Ruby, and does not run.";
    return `${source}: ${plugin}: ${why}`;
  });
}
