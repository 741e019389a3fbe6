import { existsSync, readFileSync } from "node:fs";
import { digest, rewriteFile } from "../../project/disk.js";
import { Repository, type StagedFile } from "../../project/git.js";
import { warn } from "../terminal.js";
import { jobFor } from "./runner.js";
import type { Session } from "./session.js";
import { selectFiles, type Source } from "./sources.js";

/** The files as they are about to be committed. A fix goes to the index first. */
export async function stagedSources(session: Session): Promise<Source[]> {
  const repository = new Repository(session.terminal.cwd, session.terminal.env);
  const all = repository.stagedFiles();
  const wanted = new Set(
    await selectFiles(
      all.map(({ file }) => file),
      session,
    ),
  );
  const staged = all.filter(({ file }) => wanted.has(file));
  const contents = repository.readBlobs(staged.map(({ blob }) => blob));
  return staged.map((entry, index) => ({
    file: entry.file,
    bytes: contents[index],
    save: (output, checked) => restage(entry, output, checked, repository, session),
  }));
}

async function restage(
  before: StagedFile,
  output: Uint8Array,
  checked: string,
  repository: Repository,
  session: Session,
): Promise<void> {
  const { file } = before;
  session.terminal.deferSignals?.();
  const after = repository.stage(before, output);
  if (!existsSync(file)) return;
  const ours = readFileSync(file);
  if (digest(ours) === checked) return rewriteFile(file, output, checked);

  const [base, theirs] = [repository.checkedOut(before), repository.checkedOut(after)];
  const merged = repository.merge({ ours, base, theirs });
  if (merged && (await fixAlike(file, ours, merged, session))) {
    return rewriteFile(file, merged, digest(ours));
  }
  const notice = "Fixed in the index only, as the fix clashes with changes that are not staged.";
  warn(session.terminal, `${session.show(file)}: ${notice}`);
}

/** A clean merge can still harm: the fix may drop a variable that an unstaged line reads. */
async function fixAlike(
  file: string,
  one: Buffer,
  other: Buffer,
  session: Session,
): Promise<boolean> {
  const checker = new (await import("./checker.js")).Checker();
  const target = await session.workspace.targetFor(file, session.choices);
  const fixed = async (bytes: Buffer): Promise<Uint8Array> =>
    (await checker.check(jobFor(target, bytes))).output ?? bytes;
  return Buffer.compare(await fixed(one), await fixed(other)) === 0;
}
