import type { ProjectFacts } from "../../../src/lint/index.js";
import { satisfies } from "../../../src/lint/facts/versions.js";

/**
 * Whether the project is for this minor version of Rails or a later one: by `target_rails_version`,
 * else by the lockfile. With neither, the cops take it for 5.0.
 */
export function targetsRails({ targetRailsVersion, hasGem }: ProjectFacts, minor: string): boolean {
  if (targetRailsVersion === null && hasGem("railties")) return hasGem("railties", `>= ${minor}.a`);
  return satisfies(targetRailsVersion ?? "5.0", `>= ${minor}`);
}
