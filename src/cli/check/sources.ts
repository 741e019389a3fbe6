import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { rewriteFile } from "../../project/disk.js";
import { isInside } from "../../project/paths.js";
import { findFiles, isRubyFile } from "../../project/search.js";
import type { Session } from "./session.js";

/** Something to check: a file on disk, in git's index or on standard input. */
export interface Source {
  file: string;
  /** The content, when it is not the one on disk. */
  bytes?: Buffer;
  /** Stores the fix of the content whose digest is `checked`. */
  save(output: Uint8Array, checked: string): void | Promise<void>;
}

/** The files that the paths, `--staged` and `--changed` select. */
export async function findSources(session: Session, paths = session.args.paths): Promise<Source[]> {
  const { args, terminal, workspace } = session;
  if (args.staged) return (await import("./staged.js")).stagedSources(session);
  const files = args.changed
    ? await changedFiles(args.changed, session)
    : await findFiles(paths, workspace, {
        cwd: terminal.cwd,
        forceExclusion: !!args.forceExclusion,
        onError: (path, error) => session.fail(path, error),
      });
  return files.map((file) => ({
    file,
    save(output, checked) {
      terminal.deferSignals?.();
      rewriteFile(file, output, checked);
    },
  }));
}

/** Of the files that git names, those that are Ruby, under the given paths and not ignored. */
export async function selectFiles(files: readonly string[], session: Session): Promise<string[]> {
  const { args, terminal, workspace } = session;
  const scopes = args.paths.map((path) => resolve(terminal.cwd, path));
  for (const scope of scopes)
    if (!existsSync(scope)) session.fail(scope, "no such file or directory");

  const selected: string[] = [];
  for (const file of files) {
    const isWanted = scopes.some((scope) => isInside(scope, file)) && isRubyFile(file);
    if (isWanted && !(await workspace.excludes(file))) selected.push(file);
  }
  return selected.sort();
}

async function changedFiles(ref: string, session: Session): Promise<string[]> {
  const { Repository } = await import("../../project/git.js");
  const { cwd, env } = session.terminal;
  const files = new Repository(cwd, env).changedFiles(ref);
  return selectFiles(files.filter(existsSync), session);
}
