import { existsSync, readdirSync, statSync } from "node:fs";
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

/** Such as `style/nil-comparison`. Each file in a department is a rule; other code is in `shared/`. */
export function listRuleSlugs(): string[] {
  return listFiles(join(ROOT, "rules"))
    .filter((path) => /^(?!shared\/)[^/]+\/[^/]+\.ts$/.test(path))
    .map((path) => path.slice(0, -".ts".length));
}
