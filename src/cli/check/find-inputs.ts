import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { clearDrafts, rewriteFile } from "../../project/disk.js";
import { findFiles, isRecognized, isRubyFile } from "../../project/search.js";
import type { Invocation } from "../invocation.js";
import { mayBeRuby, selectFiles, type Input } from "./input.js";

/** The files that the paths, `--staged` and `--changed` select. */
export async function findInputs(
  invocation: Invocation,
  paths = invocation.args.paths,
): Promise<Input[]> {
  const { args, project, workspace } = invocation;
  const inputs = args.staged
    ? await (await import("./staged.js")).stagedInputs(invocation)
    : await workingFiles(paths, invocation);
  for (const directory of new Set([project.root, ...inputs.map(({ file }) => dirname(file))])) {
    clearDrafts(directory, workspace.directories.list(directory).entries.keys());
  }
  return inputs;
}

async function workingFiles(paths: string[], invocation: Invocation): Promise<Input[]> {
  const { args, terminal, workspace } = invocation;
  const files = args.changed
    ? await changedFiles(args.changed, invocation)
    : await findFiles(paths, workspace, {
        cwd: terminal.cwd,
        forceExclusion: !!args.forceExclusion,
        onError: (path, error) => invocation.fail(path, error),
      });
  const wanted: string[] = [];
  for (const file of files) {
    if (!args.onlyRecognizedFileTypes || (await isRecognized(file, workspace))) wanted.push(file);
  }
  return wanted
    .filter((file) => mayBeRuby(file, invocation))
    .map((file) => ({
      file,
      choices: invocation.mayFix(file) ? undefined : { fix: "none" },
      async save(output, checked) {
        await terminal.deferSignals?.();
        rewriteFile(file, output, checked);
        invocation.hasWritten = true;
      },
    }));
}

async function changedFiles(ref: string, invocation: Invocation): Promise<string[]> {
  const { Repository } = await import("../../project/git.js");
  const { cwd, env } = invocation.terminal;
  const { affectedFiles } = await import("./affected.js");
  const repository = new Repository(cwd, env);
  const changes = repository.changesSince(ref);
  const ruby = changes.files.filter((file) => existsSync(file) && isRubyFile(file));
  const changed = await selectFiles(ruby, invocation);
  return [...changed, ...(await affectedFiles(changes, changed, repository, invocation))].sort();
}
