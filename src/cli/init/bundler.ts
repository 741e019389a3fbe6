// How a project that has the gem starts us, in words that hold in any clone.
import type { Directories } from "../../project/directories.js";
import { readOptional } from "../../project/disk.js";
import { pathFrom } from "../../project/paths.js";
import { GEMFILES } from "../../project/ruby-version.js";
import { activeGemfile, GEM_NAME, isGem } from "../../project/gem.js";
import { pathWord, shellWord } from "./wording.js";

export const GEM_RUNNER = /^((env BUNDLE_GEMFILE=.+ )?bundle exec )?standard-ruby$/;

export interface GemCommands {
  /** For the user to type in the working directory. */
  typed: string;
  /** For a script to run there. */
  runner: string;
  /** The value of git's `merge.standard.driver`, as a shell word. */
  mergeDriver(flags: string): string;
}

/** Null unless we are the gem. */
export function gemCommands(
  cwd: string,
  env: NodeJS.ProcessEnv,
  directories: Directories,
): GemCommands | null {
  if (!isGem(env)) return null;
  const nearest = directories.nearest(GEMFILES)(cwd);
  const gemfile = activeGemfile(env) ?? (nearest && locksGem(nearest) ? nearest : null);
  if (!gemfile) {
    const runner = "standard-ruby";
    return { typed: "standard", runner, mergeDriver: (flags) => shellWord(`${runner} ${flags}`) };
  }
  const path = pathFrom(cwd, gemfile);
  const isNearest = nearest !== null && pathFrom(cwd, nearest) === path;
  const bundle = isNearest ? "bundle" : `env BUNDLE_GEMFILE=${pathWord(path)} bundle`;
  return {
    typed: `${bundle} exec standard`,
    runner: `${bundle} exec standard-ruby`,
    // Not `bundle exec`: the Gemfile of a branch from before the switch does not have the gem.
    mergeDriver: (flags) =>
      `"ruby '$(${bundle} info --path ${GEM_NAME})/exe/standard-ruby' ${flags}"`,
  };
}

function locksGem(gemfile: string): boolean {
  const lockfile = gemfile.endsWith(".rb") ? gemfile.replace(/rb$/, "locked") : `${gemfile}.lock`;
  return !!readOptional(lockfile)?.includes(` ${GEM_NAME} (`);
}
