import { existsSync } from "node:fs";
import { rewriteFile } from "../../project/disk.js";
import { findFiles, isRubyFile } from "../../project/search.js";
import type { Invocation } from "../invocation.js";
import { selectFiles, type Input } from "./input.js";

/** The files that the paths, `--staged` and `--changed` select. */
export async function findInputs(
  invocation: Invocation,
  paths = invocation.args.paths,
): Promise<Input[]> {
  const { args, terminal, workspace } = invocation;
  if (args.staged) return (await import("./staged.js")).stagedInputs(invocation);
  const files = args.changed
    ? await changedFiles(args.changed, invocation)
    : await findFiles(paths, workspace, {
        cwd: terminal.cwd,
        forceExclusion: !!args.forceExclusion,
        onError: (path, error) => invocation.fail(path, error),
      });
  const wanted = args.onlyRecognizedFileTypes ? files.filter((file) => isRubyFile(file)) : files;
  return wanted.map((file) => ({
    file,
    save(output, checked) {
      terminal.deferSignals?.();
      rewriteFile(file, output, checked);
    },
  }));
}

async function changedFiles(ref: string, invocation: Invocation): Promise<string[]> {
  const { Repository } = await import("../../project/git.js");
  const { cwd, env } = invocation.terminal;
  const files = new Repository(cwd, env).changedFiles(ref);
  return selectFiles(
    files.filter((file) => existsSync(file) && isRubyFile(file)),
    invocation,
  );
}
