// Some package managers keep us where no path of the project leads, so they have to start us.
import { GEM_RUNNER, type GemCommands } from "./bundler.js";

const YARN = "yarn run --binaries-only standard-ruby";

/** Whether a hook of ours may hold this command in the place of a path. */
export function isRunner(command: string): boolean {
  return command === YARN || GEM_RUNNER.test(command);
}

/** Yarn's Plug'n'Play has no `node_modules`, and runs us out of a zip file in its cache. */
export function isPlugAndPlay(): boolean {
  return "pnp" in process.versions;
}

/** The command that starts us on any machine with this project; null where a path does. */
export function currentRunner(gem: GemCommands | null): string | null {
  return gem?.runner ?? (isPlugAndPlay() ? YARN : null);
}
