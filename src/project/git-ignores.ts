import { createRequire } from "node:module";
import { resolve } from "node:path";
import type { Directories } from "./directories.js";
import { composed } from "./globs.js";
import { IgnoreFiles } from "./ignore-files.js";
import { directoryOf, isInside, pathFrom } from "./paths.js";

/** After so many questions about single files, it is quicker to have git list all that it ignores. */
const QUESTIONS_BEFORE_SURVEY = 3;

/** A hook gets these for its own repository and directory, and we ask about others too. */
const HOOK_VARIABLES = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };

/** What git ignores, which no tracked file is. Where git cannot say, `.gitignore` files are read. */
export class GitIgnores {
  /** For each directory that a survey has covered, the ignored paths that it found. */
  private readonly surveys = new Map<string, ReadonlySet<string>>();
  private readonly unanswered = new Set<string>();
  private readonly files: IgnoreFiles;
  private questions = 0;

  constructor(
    private readonly directories: Directories,
    private readonly env: NodeJS.ProcessEnv = process.env,
    private readonly notify?: (notice: string) => void,
    /** A repository's own settings can have git start a program. */
    private readonly isUntrusted = false,
  ) {
    this.files = new IgnoreFiles(".gitignore", directories);
  }

  /** Asks about all that is in a directory at once, ahead of a search. */
  survey(directory: string): void {
    const repository = this.directories.repositoryOf(directory);
    if (!repository || this.surveyOver(directory, repository)) return;
    const args = ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"];
    const names = this.ask(repository, directory, args);
    if (!names) return;
    // A folder that merely holds nothing but ignored files is listed too, just before those.
    const ignored = names.filter(
      (name, index) => !(name.endsWith("/") && names[index + 1]?.startsWith(name)),
    );
    this.surveys.set(directory, new Set(ignored.map((name) => composed(resolve(directory, name)))));
  }

  /** Not if `from`, a directory above it, is ignored too: whoever names that wants to hear of it. */
  ignores(path: string, from: string, isDirectory = false): boolean {
    const repository = this.directories.repositoryOf(directoryOf(path));
    if (repository && !isInside(repository, from)) {
      return this.ignores(repository, from, true) || this.ignores(path, repository, isDirectory);
    }
    return (
      (repository ? this.gitIgnores(path, from, repository) : null) ??
      (!!this.files.ignoring(path, isDirectory) && !this.files.ignoring(from, true))
    );
  }

  /** Null if git cannot say. */
  private gitIgnores(path: string, from: string, repository: string): boolean | null {
    if (this.questions >= QUESTIONS_BEFORE_SURVEY) this.survey(from);
    const ignored = this.surveyOver(from, repository);
    if (ignored) {
      for (let step = path; step.length > from.length; step = directoryOf(step)) {
        if (ignored.has(composed(step))) return true;
      }
      return false;
    }
    this.questions++;
    // The `./` keeps a name that starts with a colon from being read as a pathspec's magic.
    const names = [path, from]
      .filter((one) => one !== repository)
      .map((one) => `./${pathFrom(repository, one)}`);
    const answer = this.ask(repository, repository, ["check-ignore", "-z", "--stdin"], names);
    return answer && answer.length === 1 && answer[0] === names[0];
  }

  private surveyOver(directory: string, repository: string): ReadonlySet<string> | undefined {
    const own = this.surveys.get(directory);
    if (own || directory === repository) return own;
    const outer = this.surveyOver(directoryOf(directory), repository);
    if (outer) this.surveys.set(directory, outer);
    return outer;
  }

  private ask(
    repository: string,
    cwd: string,
    args: string[],
    names: string[] = [],
  ): string[] | null {
    if (this.isUntrusted || this.unanswered.has(repository)) return null;
    // Loaded this late, as a run on named files never needs it.
    const { spawnSync }: typeof import("node:child_process") = createRequire(import.meta.url)(
      "node:child_process",
    );
    // A file system monitor is a program that the repository names, and we need none.
    const { status, stdout, stderr } = spawnSync("git", ["-c", "core.fsmonitor=", ...args], {
      cwd,
      env: { ...this.env, ...HOOK_VARIABLES, LC_ALL: "C" },
      input: names.map((name) => `${name}\0`).join(""),
      encoding: "utf8",
      maxBuffer: Infinity,
    });
    if (status === 0 || status === 1) return stdout.split("\0").filter(Boolean);
    // Git will not list from deep within an ignored folder, nor look through a link to a folder.
    if (/not superset of|beyond a symbolic link/.test(stderr)) return [];
    this.unanswered.add(repository);
    if (stderr && !/not a git repository/.test(stderr)) {
      const cause = stderr.replace(/^fatal: /, "").split("\n")[0];
      this.notify?.(`Going by .gitignore alone, as git says: ${cause}`);
    }
    return null;
  }
}
