import { existsSync, readFileSync } from "node:fs";
import { jobFor } from "../../batch/job.js";
import { digest, rewriteFile } from "../../project/disk.js";
import { Repository, type StagedFile } from "../../project/git.js";
import type { Invocation } from "../invocation.js";
import { warn } from "../terminal.js";
import { selectFiles, type Input } from "./input.js";

/** The files as they are about to be committed. A fix goes to the index first. */
export async function stagedInputs(invocation: Invocation): Promise<Input[]> {
  const repository = new Repository(invocation.terminal.cwd, invocation.terminal.env);
  const all = repository.stagedFiles();
  const wanted = new Set(
    await selectFiles(
      all.map(({ file }) => file),
      invocation,
    ),
  );
  const staged = all.filter(({ file }) => wanted.has(file));
  const contents = repository.readBlobs(staged.map(({ blob }) => blob));
  return staged.map((entry, index) => ({
    file: entry.file,
    bytes: contents[index],
    save: (output, checked) => restage(entry, output, checked, repository, invocation),
  }));
}

async function restage(
  before: StagedFile,
  output: Uint8Array,
  checked: string,
  repository: Repository,
  invocation: Invocation,
): Promise<void> {
  const { file } = before;
  invocation.terminal.deferSignals?.();
  const after = repository.stage(before, output);
  if (!existsSync(file)) return;
  const ours = readFileSync(file);
  if (digest(ours) === checked) return rewriteFile(file, output, checked);

  const [base, theirs] = [repository.checkedOut(before), repository.checkedOut(after)];
  const merged = repository.merge({ ours, base, theirs });
  if (merged && (await fixAlike(file, ours, merged, invocation))) {
    return rewriteFile(file, merged, digest(ours));
  }
  const notice = "Fixed in the index only, as the fix clashes with changes that are not staged.";
  warn(invocation.terminal, `${invocation.show(file)}: ${notice}`);
}

/** A clean merge can still harm: the fix may drop a variable that an unstaged line reads. */
async function fixAlike(
  file: string,
  one: Buffer,
  other: Buffer,
  invocation: Invocation,
): Promise<boolean> {
  const checker = new (await import("../../batch/checker.js")).Checker();
  const settings = await invocation.workspace.settingsFor(file, invocation.choices);
  const fixed = async (bytes: Buffer): Promise<Uint8Array> =>
    (await checker.check(jobFor(settings, bytes))).output ?? bytes;
  return Buffer.compare(await fixed(one), await fixed(other)) === 0;
}
