import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { pathFrom, shownPath } from "../../project/paths.js";
import { PACKAGE_NAME } from "../version.js";
import { isLaidOutBy } from "./established-layout.js";
import type { Imported } from "./imported.js";
import { BRIDGE_FILE, writeBridge } from "./plugin-bridge.js";
import { PrettierConfigFile } from "./prettier-config.js";
import {
  changesTo,
  currentOptions,
  frontEndResets,
  importedOptions,
  isIndentedOtherwise,
  optionsLeft,
  overrideFor,
  widthsLeft,
} from "./prettier-options.js";
import { isPlugAndPlay } from "./runner.js";
import type { Setup } from "./setup.js";

/** Names the plugin in Prettier's config, with the options that Ruby should have. */
export async function setUpPrettier(setup: Setup): Promise<void> {
  const { cwd, root, directories, files } = setup;
  const config = new PrettierConfigFile(cwd, root, directories);
  // Prettier cannot load the plugin out of the gem. The config then only holds our options.
  const plugin = setup.gem && !installedIn(cwd) ? null : pluginFor(config.directory, cwd);
  const usesPluginRuby = config.usesPluginRuby();
  const namesUs = config.names(PACKAGE_NAME) || (plugin !== null && config.names(plugin));
  // Its options can be read only if it is sound, and a file that we may edit had better be.
  if (plugin && !config.isEditable) setup.say(config.addPlugin(plugin));
  const current = await currentOptions(cwd, config);
  if (plugin && isPlugAndPlay()) await setUpBridge(setup, config, plugin);
  if (plugin && config.isEditable) setup.say(config.addPlugin(plugin));
  if (!plugin && namesUs) {
    setup.say(
      `${config.name} names ${PACKAGE_NAME}, which is not installed. The gem does not need it, but Prettier fails without it.`,
    );
  }
  setup.left.push(...optionsLeft(current, config.name));

  // What could not be written is asked for again, until it is there.
  const imports: Imported[] = config.isEditable ? setup.newImports : setup.imports;
  // Where Prettier has been formatting Ruby, its options are the ones that the code has.
  const formatsRuby =
    usesPluginRuby ||
    namesUs ||
    (!plugin && (await isLaidOutBy(files, current.ruby[0] ?? {}, frontEndResets(current))));
  const isNewToRuby = !formatsRuby || (!usesPluginRuby && isIndentedOtherwise(files, current));
  const resets = isNewToRuby ? frontEndResets(current) : {};
  const imported = importedOptions(imports, current, usesPluginRuby);
  const afterResets = current.ruby.map((options) => ({ ...options, ...resets }));
  setup.left.push(
    ...widthsLeft(setup.newImports, imported.printWidth ?? afterResets[0]?.printWidth),
  );
  // The plugin reaches all the Ruby under the config, and an import only this package's.
  const overrides =
    cwd === config.directory
      ? [{ scope: cwd, options: changesTo(current.ruby, { ...resets, ...imported }) }]
      : [
          { scope: config.directory, options: resets },
          { scope: cwd, options: changesTo(afterResets, imported) },
        ];
  for (const { scope, options } of overrides) {
    const settings = Object.entries(options).map(([name, value]) => {
      const from = imports.find(
        ({ layout }) => name in imported && Reflect.get(layout, name) === value,
      );
      const why = from
        ? `from ${from.source}`
        : `other files keep ${String(current.general[name])}`;
      return `${name} ${String(value)} (${why})`;
    });
    if (settings.length === 0) continue;
    const override = overrideFor(options, scope, config, files);
    setup.say(
      config.addOverride(override)
        ? `Added an override for Ruby to ${config.name}: ${settings.join(", ")}.`
        : `Ruby needs ${settings.join(", ")}. Add this to the "overrides" of ${config.name}:\n  ${JSON.stringify(override)}`,
    );
  }
}

async function setUpBridge(
  setup: Setup,
  config: PrettierConfigFile,
  bridge: string,
): Promise<void> {
  const { cwd, say } = setup;
  const file = resolve(config.directory, bridge);
  if (await writeBridge(file)) {
    say(`Created ${shownPath(cwd, file)}, through which Prettier finds the plugin. Commit it.`);
  }
  if (!config.renamePlugin(PACKAGE_NAME, bridge) && config.names(PACKAGE_NAME)) {
    say(`Unless ${config.name} imports the plugin itself, have it name "${bridge}" instead.`);
  }
}

/** Our entry file as a project in `directory` finds it; null if we are not installed there. */
export function installedIn(directory: string): string | null {
  try {
    return createRequire(join(directory, "package.json")).resolve(PACKAGE_NAME);
  } catch {
    return null;
  }
}

/** Prettier fails on every file if its config names a plugin that it cannot find. */
function pluginFor(configDirectory: string, cwd: string): string {
  const isBesideConfig = installedIn(configDirectory) !== null;
  if (isPlugAndPlay()) {
    return `./${pathFrom(configDirectory, join(isBesideConfig ? configDirectory : cwd, BRIDGE_FILE))}`;
  }
  if (isBesideConfig) return PACKAGE_NAME;
  const inPackage = installedIn(cwd);
  if (!inPackage) return fileURLToPath(new URL("index.js", import.meta.url));
  return `./${pathFrom(configDirectory, inPackage)}`;
}
