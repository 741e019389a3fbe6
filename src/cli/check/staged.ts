import { existsSync, readFileSync } from "node:fs";
import { jobFor } from "../../batch/job.js";
import { digest, rewriteFile } from "../../project/disk.js";
import { Repository, type StagedFile } from "../../project/git.js";
import { isRubyFile } from "../../project/search.js";
import { isTemplate } from "../../syntax/ruby-files.js";
import type { Invocation } from "../invocation.js";
import { warn } from "../terminal.js";
import { tellOfUnstaged } from "./affected.js";
import { selectFiles, type Input } from "./input.js";

/** A fix that is in the index. `checked` is the digest of what `output` was made from. */
interface StagedFix {
  before: StagedFile;
  after: StagedFile;
  output: Uint8Array;
  checked: string;
}

/** The files as they are about to be committed. A fix goes to the index first. */
export async function stagedInputs(invocation: Invocation): Promise<Input[]> {
  const repository = new Repository(invocation.terminal.cwd, invocation.terminal.env);
  const staged = await stagedRubyFiles(repository, invocation);
  await tellOfUnstaged(
    staged.map(({ file }) => file),
    repository,
    invocation,
  );
  if (staged.length === 0) return [];
  const blobs = repository.readBlobs(staged.map(({ blob }) => blob));
  const filtered = repository.filteredFiles(staged.map(({ file }) => file));

  const inputs: Input[] = [];
  for (const [index, entry] of staged.entries()) {
    const isFiltered = filtered.has(entry.file);
    const content = (!isFiltered && blobs[index]) || repository.checkedOut(entry);
    // `git add` too leaves the line ends of a file alone once the index has it with CRLF.
    const isVerbatim = !isFiltered && content.includes("\r\n");
    inputs.push({
      file: entry.file,
      bytes: isVerbatim
        ? content
        : await withWantedLineEnds(entry, content, repository, invocation),
      async save(output, checked) {
        await invocation.terminal.deferSignals?.();
        const after = repository.stage(entry, output, { isVerbatim });
        return fixWorkingFile({ before: entry, after, output, checked }, repository, invocation);
      },
    });
  }
  return inputs;
}

async function stagedRubyFiles(
  repository: Repository,
  invocation: Invocation,
): Promise<StagedFile[]> {
  const ruby = repository.stagedFiles().filter(({ file, blob }) => {
    // The staged shebang counts where the working tree has none to show.
    const staged = (): string => repository.readBlobs([blob])[0]?.toString("latin1", 0, 160) ?? "";
    return isRubyFile(file, existsSync(file) ? undefined : staged);
  });
  const wanted = new Set(
    await selectFiles(
      ruby.map(({ file }) => file),
      invocation,
    ),
  );
  return ruby.filter(({ file }) => wanted.has(file));
}

/** Where git converts line ends, either kind is the same commit, so neither is an offense. */
async function withWantedLineEnds(
  entry: StagedFile,
  content: Buffer,
  repository: Repository,
  { workspace }: Invocation,
): Promise<Buffer> {
  const format = await workspace.prettier.optionsFor(entry.file);
  if (!format || format.endOfLine === "auto" || isTemplate({ path: entry.file })) return content;
  const wanted = withLineEnds(content, format.endOfLine === "crlf" ? "\r\n" : "\n");
  return !wanted.equals(content) && repository.stagesAs(entry, wanted) ? wanted : content;
}

function withLineEnds(content: Buffer, lineEnd: string): Buffer {
  return Buffer.from(content.toString("latin1").replace(/\r?\n/g, lineEnd), "latin1");
}

async function fixWorkingFile(
  { before, after, output, checked }: StagedFix,
  repository: Repository,
  invocation: Invocation,
): Promise<void> {
  const { file } = before;
  if (!existsSync(file)) return;
  const ours = readFileSync(file);
  if (digest(ours) === checked) return rewriteFile(file, output, checked);

  let [base, theirs] = [repository.checkedOut(before), repository.checkedOut(after)];
  // The working file may have other line ends than a checkout would give it.
  if (ours.includes("\r\n") !== base.includes("\r\n")) {
    const lineEnd = ours.includes("\r\n") ? "\r\n" : "\n";
    [base, theirs] = [withLineEnds(base, lineEnd), withLineEnds(theirs, lineEnd)];
  }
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
