import { basename } from "node:path";
import { isTemplate } from "../syntax/ruby-files.js";
import type { IgnoreEntry } from "./config.js";
import type { Directories } from "./directories.js";
import { GeneratedFiles } from "./generated-files.js";
import type { GitIgnores } from "./git-ignores.js";
import { memoize } from "./memo.js";
import type { Packages } from "./packages.js";
import { directoryOf, isInside, shownPath } from "./paths.js";

export interface Question {
  /** The directory that was asked for. It is looked into even if it is hidden or git ignores it. */
  from?: string;
  /** Git has named the file as staged or changed, and so does not ignore it. */
  isKnownToGit?: boolean;
  /** It was named or opened, so a template needs no `erb: true`. */
  isNamed?: boolean;
}

/** The one answer to "which files?", for the search, git's lists, editors and Prettier. */
export class Exclusions {
  private readonly generated: GeneratedFiles;

  private readonly whyFolderIsSkipped = memoize(async (directory): Promise<string | null> => {
    if (basename(directory).startsWith(".")) return `${this.show(directory)} is a hidden folder`;
    const { all } = await this.packages.ignoreListsOf(directoryOf(directory));
    return describe(all.map((list) => list.entryExcludingDirectory(directory)));
  });

  constructor(
    private readonly cwd: string,
    private readonly directories: Directories,
    private readonly packages: Packages,
    private readonly git: GitIgnores,
  ) {
    this.generated = new GeneratedFiles(directories);
  }

  /** Null for a file that is checked. Whether it is Ruby is another question. */
  async whySkipped(file: string, question: Question = {}): Promise<string | null> {
    const { from = this.startFor(file), isKnownToGit, isNamed } = question;
    const directory = directoryOf(file);
    // From the top down, as the settings within a skipped folder are not ours to read.
    for (const folder of foldersBelow(from, directory)) {
      const reason = await this.whyFolderIsSkipped(folder);
      if (reason) return reason;
    }
    if (!isNamed && (await this.isUnwantedTemplate(file)))
      return "it is a template, and `erb: true` is not set";
    if (!isKnownToGit && this.git.ignores(file, from)) return "git ignores it";

    const { all } = await this.packages.ignoreListsOf(directory);
    const reason = describe(all.map((list) => list.entryExcludingFile(file)));
    if (reason) return reason;
    const mark = this.generated.markOf(file);
    if (!mark || !(await this.packages.of(directory)).settings.config.defaultIgnores) return null;
    return `${this.show(mark.source)}:${mark.line} marks it as linguist-generated`;
  }

  async isUnwantedTemplate(file: string): Promise<boolean> {
    return (
      isTemplate({ path: file }) && !(await this.packages.of(directoryOf(file))).settings.config.erb
    );
  }

  /** Whether `whySkipped` has a reason for every file in a folder, so that a search can pass it by. */
  async skipsAllIn(directory: string): Promise<boolean> {
    if (await this.whyFolderIsSkipped(directory)) return true;
    return this.git.ignores(directory, directoryOf(directory), true);
  }

  /** Makes the questions about a directory's content quick. */
  prepareSearch(directory: string): void {
    this.git.survey(directory);
  }

  private startFor(file: string): string {
    if (isInside(this.cwd, file)) return this.cwd;
    return this.directories.repositoryOf(directoryOf(file)) ?? directoryOf(file);
  }

  private show(path: string): string {
    return shownPath(this.cwd, path);
  }
}

/** The way down to `directory`, which it includes. */
function foldersBelow(top: string, directory: string): string[] {
  return directory.length > top.length
    ? [...foldersBelow(top, directoryOf(directory)), directory]
    : [];
}

function describe(entries: (IgnoreEntry | undefined)[]): string | null {
  const entry = entries.find(Boolean);
  if (!entry) return null;
  return entry.place
    ? `${entry.place} ignores ${entry.pattern}`
    : `${entry.pattern} is ignored by default`;
}
