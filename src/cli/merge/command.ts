import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { jobFor } from "../../batch/job.js";
import { causeOf, UserError } from "../../project/errors.js";
import { Repository, type Merged, type Sides } from "../../project/git.js";
import { pathFrom } from "../../project/paths.js";
import { isRubyFile } from "../../project/search.js";
import { Workspace } from "../../project/workspace.js";
import type { Arguments } from "../flags.js";
import { EXIT, warn, type Terminal } from "../terminal.js";
import { mergeFixed } from "./fixed-merge.js";
import { withIncomingSettings } from "./incoming-settings.js";

/** A merge driver as gitattributes(5) has it: the result replaces %A, and a conflict exits with 1. */
export async function mergeDriver({ paths }: Arguments, terminal: Terminal): Promise<number> {
  const [base, ours, theirs, file] = paths.map((path) => resolve(terminal.cwd, path));
  if (!base || !ours || !theirs || !file || paths.length > 4) {
    throw new UserError("--merge-driver takes four paths from git: %O %A %B %P.");
  }
  const sides = { base: readSide(base), ours: readSide(ours), theirs: readSide(theirs) };
  const repository = new Repository(terminal.cwd, terminal.env);
  const path = pathFrom(repository.root, file);
  const markerSize = repository.conflictMarkerSize(file);
  const mergeLines = (versions: Sides): Merged => repository.mergeLines(versions, markerSize);

  let merged: Merged | null = null;
  try {
    merged = await withIncomingSettings(repository, path, terminal.env, async (root) => {
      const workspace = new Workspace({ cwd: root });
      const target = resolve(root, path);
      if (!isRubyFile(file) || (await workspace.exclusions.whySkipped(target))) return null;
      return mergeFixed(sides, jobFor(await workspace.settingsFor(target)), mergeLines);
    });
  } catch (error) {
    // Git takes any failure for a conflict, and would show our side alone, with no markers.
    warn(terminal, `${path}: Merged without formatting. ${causeOf(error)}`);
  }
  merged ??= mergeLines(sides);
  writeFileSync(ours, merged.content);
  return merged.isClean ? EXIT.clean : EXIT.offenses;
}

function readSide(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    throw new UserError(`${file}: ${causeOf(error)}`);
  }
}
