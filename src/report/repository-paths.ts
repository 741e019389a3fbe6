import { isAbsolute, relative, resolve, sep } from "node:path";
import type { FileResult, Run } from "./run.js";

/** GitHub and GitLab look for a file from the top of the repository, wherever the command ran. */
export function fromRepository(files: readonly FileResult[], run: Run): FileResult[] {
  return files.map(({ path, offenses }) => {
    const absolute = resolve(run.cwd, path);
    const way = relative(run.repository ?? run.cwd, absolute).replaceAll(sep, "/");
    const isOutside = way === ".." || way.startsWith("../") || isAbsolute(way);
    return { path: isOutside ? absolute : way || ".", offenses };
  });
}
