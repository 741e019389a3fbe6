import { execSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { ROOT } from "../build/compile.js";
import type { Artefact } from "./artefact.js";

export const TARBALL_NAME = `${manifest.name}-${manifest.version}.tgz`;

/** The npm package. It is built already, so it installs with no script and no compiler. */
export const tarball: Artefact = {
  build({ dist, destination }) {
    const stage = mkdtempSync(join(tmpdir(), "standard-tarball-"));
    try {
      cpSync(dist, join(stage, "dist"), { recursive: true });
      for (const name of ["README.md", "LICENSE"]) cpSync(join(ROOT, name), join(stage, name));
      // npm would ask each user to approve `prepare`, which only an install from git needs.
      const shipped = { ...manifest, scripts: undefined, devDependencies: undefined };
      writeFileSync(join(stage, "package.json"), `${JSON.stringify(shipped, null, 2)}\n`);
      // Windows finds npm only through a shell, so the path goes where no shell reads it.
      execSync("npm pack --loglevel=error", {
        cwd: stage,
        env: { ...process.env, npm_config_pack_destination: destination },
        stdio: ["ignore", "ignore", "inherit"],
      });
    } finally {
      rmSync(stage, { recursive: true, force: true });
    }
    return [join(destination, TARBALL_NAME)];
  },
};
