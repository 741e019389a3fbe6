// Some package managers keep us where no path of the project leads, so they have to start us.

const YARN = "yarn run --binaries-only standard-ruby";

/** Each command that a hook of ours may hold in the place of a path. */
export const RUNNERS: readonly string[] = [YARN];

/** Yarn's Plug'n'Play has no `node_modules`, and runs us out of a zip file in its cache. */
export function isPlugAndPlay(): boolean {
  return "pnp" in process.versions;
}

/** The command that starts us on any machine with this project; null where a path does. */
export function currentRunner(): string | null {
  return isPlugAndPlay() ? YARN : null;
}
