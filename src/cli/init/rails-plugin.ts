import { existsSync } from "node:fs";
import { join } from "node:path";
import { CONFIG_FILE } from "../../project/config.js";
import type { Project } from "../../project/workspace.js";
import { section } from "./wording.js";

/** An app has the first, and an engine the second. */
const RAILS_FILES = ["config/application.rb", "config/routes.rb"];

/** How to turn the Rails rules on; nothing outside Rails, or once they are. */
export function railsPluginAdvice({ root, config, gemPlugins }: Project): string[] {
  const isRails = RAILS_FILES.some((file) => existsSync(join(root, file)));
  if (!isRails || gemPlugins.includes("standard-rails")) return [];
  const [where, line] =
    config.plugins.length > 0
      ? [`under \`plugins\` in ${CONFIG_FILE}`, "- standard-rails"]
      : [`to ${CONFIG_FILE}`, "plugins: [standard-rails]"];
  return section(`To run the Rails rules too, which need no gem, add this ${where}:`, [line]);
}
