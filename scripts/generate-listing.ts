import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Paths from the folder, with `/` between their parts, in order. */
export function listFiles(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll(sep, "/"))
    .sort();
}

/** Such as `style/nil-comparison`. A module without a default export is shared code, not a rule. */
export function listRuleSlugs(): string[] {
  const folder = join(ROOT, "rules");
  return listFiles(folder)
    .filter((path) => path.endsWith(".ts"))
    .filter((path) => /^export default /m.test(readFileSync(join(folder, path), "utf8")))
    .map((path) => path.slice(0, -".ts".length));
}
