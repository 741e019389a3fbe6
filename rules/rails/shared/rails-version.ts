import type { ProjectFacts, ProjectFiles } from "../../../src/lint/index.js";
import { satisfies } from "../../../src/lint/facts/versions.js";

/**
 * Whether the project is for this minor version of Rails or a later one: by `target_rails_version`,
 * else by the lockfile. With neither, the cops take it for 5.0.
 */
export function targetsRails({ targetRailsVersion, hasGem }: ProjectFacts, minor: string): boolean {
  if (targetRailsVersion === null && hasGem("railties")) return hasGem("railties", `>= ${minor}.a`);
  return satisfies(targetRailsVersion ?? "5.0", `>= ${minor}`);
}

/** For `project.analyze`. A gem's lockfile shows what it is tested with, and not all that it supports. */
export function isGem(files: ProjectFiles): boolean {
  return /^[ \t]*gemspec\b/m.test(files.read("Gemfile") ?? files.read("gems.rb") ?? "");
}

/** Whether a fix that needs the locked Rails may break the code for those who have an older one. */
export function maySupportOlderRails({ targetRailsVersion, analyze }: ProjectFacts): boolean {
  return targetRailsVersion === null && analyze(isGem);
}
