// Prettier looks for a plugin's name in `node_modules` alone, so under Yarn's Plug'n'Play its config
// names a small file of the project instead, which imports the package.
import { existsSync, writeFileSync } from "node:fs";
import { PACKAGE_NAME } from "../version.js";

export const BRIDGE_FILE = ".prettier-standard-ruby.mjs";

const SOURCE = `// Prettier cannot find a plugin by its name under Yarn's Plug'n'Play.
export { default } from "${PACKAGE_NAME}";
`;

/** In the project's own style, so that `prettier --check .` passes. False if the file exists. */
export async function writeBridge(file: string): Promise<boolean> {
  if (existsSync(file)) return false;
  const { format, resolveConfig } = await import("prettier");
  const options = await resolveConfig(file, { editorconfig: true, useCache: false });
  const text = await format(SOURCE, { ...options, parser: "babel", plugins: [] });
  writeFileSync(file, text, { flag: "wx" });
  return true;
}
