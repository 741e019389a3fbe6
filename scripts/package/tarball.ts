import { execSync } from "node:child_process";
import { join } from "node:path";
import { PACKAGE_NAME, VERSION } from "../../src/cli/version.js";
import { ROOT } from "../build/compile.js";
import type { Artefact } from "./artefact.js";

export const TARBALL_NAME = `${PACKAGE_NAME}-${VERSION}.tgz`;

/** The npm package. It is built already, so it installs with no script and no compiler. */
export const tarball: Artefact = {
  build({ destination }) {
    // Windows finds npm only through a shell, so the path goes where no shell reads it.
    execSync("npm pack --ignore-scripts --loglevel=error", {
      cwd: ROOT,
      env: { ...process.env, npm_config_pack_destination: destination },
      stdio: ["ignore", "ignore", "inherit"],
    });
    return [join(destination, TARBALL_NAME)];
  },
};
