import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { changeTimeOf } from "./disk.js";
import { causeOf, UserError } from "./errors.js";
import { pathFrom } from "./paths.js";
import { decodeSettings } from "./settings-text.js";

/** A file as the index holds it. */
export interface StagedFile {
  file: string;
  mode: string;
  blob: string;
}

/** Two versions of a file, and the one that both come from. */
export type Sides = Record<"ours" | "base" | "theirs", Uint8Array>;

export interface Merged {
  content: Uint8Array;
  isClean: boolean;
}

const STAGED_RECORD = /:\d+ (\d+) \w+ (\w+) \w\0([^\0]+)\0/g;
const ATTRIBUTE_RECORD = /([^\0]+)\0[^\0]+\0([^\0]*)\0/g;
const CONTENT_FILTERS = ["filter", "ident", "working-tree-encoding"];
const NAMES_DIFF = ["--name-only", "--no-renames", "--no-relative", "-z"];
const PLAIN_DIFF = ["--no-renames", "--no-relative", "--diff-filter=AMT", "-z"];

/** The git repository around a directory. Paths are absolute, and a failure is a `UserError`. */
export class Repository {
  readonly root: string;

  constructor(
    cwd: string,
    private readonly env: NodeJS.ProcessEnv,
  ) {
    this.root = cwd;
    // A hook may get GIT_DIR alone, and git then takes any directory for the top.
    const search = env.GIT_WORK_TREE ? {} : { GIT_DIR: undefined };
    const way = this.run(["rev-parse", "--show-cdup"], undefined, search);
    this.root = resolve(cwd, way.toString().trim());
  }

  /** Those that differ from HEAD, without links and submodules. */
  stagedFiles(): StagedFile[] {
    const records = this.text(["diff", "--cached", "--raw", "--no-abbrev", ...PLAIN_DIFF]);
    return Array.from(records.matchAll(STAGED_RECORD), ([, mode = "", blob = "", path = ""]) => ({
      file: join(this.root, path),
      mode,
      blob,
    })).filter(({ mode }) => mode.startsWith("100"));
  }

  /** All that a commit would add, change or delete. */
  stagedPaths(): string[] {
    return this.paths(["diff", "--cached", ...NAMES_DIFF]);
  }

  /** The tracked files that differ from the index. */
  unstagedPaths(): string[] {
    return this.paths(["diff-files", ...NAMES_DIFF]);
  }

  /** What was committed, staged, edited, created or deleted since `base`, where the branch left `ref`. */
  changesSince(ref: string): { base: string | null; files: string[] } {
    const isUnborn =
      ref === "HEAD" && this.spawn(["rev-parse", "-q", "--verify", ref]).status !== 0;
    const base = isUnborn ? null : this.forkPoint(ref);
    const tracked = this.paths(base ? ["diff", ...NAMES_DIFF, base, "--"] : ["ls-files", "-z"]);
    const untracked = this.paths(["ls-files", "-z", "--others", "--exclude-standard"]);
    return { base, files: [...new Set([...tracked, ...untracked])] };
  }

  /** A file of settings as a commit has it, or the index for "". Null if it is not there. */
  textAt(commit: string, file: string): string | null {
    const { status, stdout } = this.spawn([
      "cat-file",
      "blob",
      `${commit}:./${pathFrom(this.root, file)}`,
    ]);
    return status === 0 ? decodeSettings(stdout) : null;
  }

  /** The files and folders that are not as the index has them. Null while git is writing. */
  editedPaths(): string[] | null {
    const index = resolve(this.root, this.text(["rev-parse", "--git-path", "index"]));
    const before = changeTimeOf(index);
    const status = ["status", "--porcelain", "-z", "--no-renames", "-uall", "--ignored=matching"];
    const records = this.text(["--no-optional-locks", ...status]).split("\0");
    if (existsSync(`${index}.lock`) || changeTimeOf(index) !== before) return null;
    return records.flatMap((one) =>
      one && one[1] !== " " ? resolve(this.root, one.slice(3)) : [],
    );
  }

  readBlobs(blobs: readonly string[]): Buffer[] {
    const stream = this.run(["cat-file", "--batch"], blobs.map((blob) => `${blob}\n`).join(""));
    let offset = 0;
    return blobs.map(() => {
      const start = stream.indexOf("\n", offset) + 1;
      const size = Number(stream.toString("latin1", offset, start).split(" ")[2]);
      offset = start + size + 1;
      return stream.subarray(start, start + size);
    });
  }

  /** As a checkout would write it, which on Windows may mean other line ends. */
  checkedOut({ file, blob }: StagedFile): Buffer {
    return this.run(["cat-file", "--filters", `--path=${pathFrom(this.root, file)}`, blob]);
  }

  /** Those whose content git converts between index and working tree, in more than line ends. */
  filteredFiles(files: readonly string[]): Set<string> {
    const paths = files.map((file) => `${pathFrom(this.root, file)}\0`).join("");
    const answer = this.run(["check-attr", "-z", "--stdin", ...CONTENT_FILTERS], paths);
    const records = Array.from(answer.toString().matchAll(ATTRIBUTE_RECORD));
    return new Set(
      records.flatMap(([, path = "", value = ""]) =>
        ["unspecified", "unset"].includes(value) ? [] : join(this.root, path),
      ),
    );
  }

  /** Whether `git add` would turn this content into the blob that is staged. */
  stagesAs({ file, blob }: StagedFile, content: Uint8Array): boolean {
    return this.hash(content, [`--path=${pathFrom(this.root, file)}`]) === blob;
  }

  /** The content goes through git's filters, as with `git add`, unless it `isVerbatim`. */
  stage({ file, mode }: StagedFile, content: Uint8Array, { isVerbatim = false } = {}): StagedFile {
    const filters = isVerbatim ? "--no-filters" : `--path=${pathFrom(this.root, file)}`;
    const blob = this.hash(content, ["-w", filters]);
    const update = ["update-index", "--add", "--cacheinfo", mode, blob, pathFrom(this.root, file)];
    this.run(update);
    // `git commit PATHS` commits from a passing index, while the lasting one waits in its lock file.
    const index = this.env.GIT_INDEX_FILE ?? "";
    if (basename(index).startsWith("next-index-")) {
      this.run(update, undefined, { GIT_INDEX_FILE: join(dirname(index), "index.lock") });
    }
    return { file, mode, blob };
  }

  /** Both sides' changes to `base`; null if they clash. */
  merge(sides: Sides): Buffer | null {
    const { status, stdout } = this.mergeFile(sides, []);
    return status === 0 ? stdout : null;
  }

  /** With conflict markers where the sides clash. */
  mergeLines(sides: Sides, markerSize: number): Merged {
    const { status, stdout } = this.mergeFile(sides, [`--marker-size=${markerSize}`]);
    // Up to 127, the status counts conflicts. Git keeps our side of a binary file too.
    const isMerged = status !== null && status < 128;
    return { content: isMerged ? stdout : sides.ours, isClean: status === 0 };
  }

  conflictMarkerSize(file: string): number {
    const answer = this.text(["check-attr", "conflict-marker-size", "--", file]);
    return Number(/: (\d+)$/.exec(answer)?.[1]) || 7;
  }

  /** The path and content of each wanted file that `commit` has changed since it left HEAD. */
  incomingFiles(commit: string, isWanted: (path: string) => boolean): [string, Buffer][] {
    return this.text(["diff", "--name-only", ...PLAIN_DIFF, `HEAD...${commit}`, "--"])
      .split("\0")
      .filter(isWanted)
      .map((path) => [path, this.run(["cat-file", "blob", `${commit}:${path}`])]);
  }

  /** Where hooks run from, and where they would without `core.hooksPath`. */
  hookDirectories(): { active: string; own: string } {
    return {
      active: resolve(this.root, this.text(["rev-parse", "--git-path", "hooks"])),
      own: resolve(this.root, this.text(["rev-parse", "--git-common-dir"]), "hooks"),
    };
  }

  ignores(path: string): boolean {
    return this.spawn(["check-ignore", "--quiet", "--", path]).status === 0;
  }

  /** The user's own `git add` has passed `core.safecrlf`; our line ends need not be a checkout's. */
  private hash(content: Uint8Array, flags: string[]): string {
    return this.text(["-c", "core.safecrlf=false", "hash-object", ...flags, "--stdin"], content);
  }

  private mergeFile(sides: Sides, flags: string[]): { status: number | null; stdout: Buffer } {
    const directory = mkdtempSync(join(tmpdir(), "standard-"));
    try {
      const files = (["ours", "base", "theirs"] as const).flatMap((name) => {
        writeFileSync(join(directory, name), sides[name]);
        return ["-L", name, join(directory, name)];
      });
      return this.spawn(["merge-file", "--stdout", ...flags, ...files]);
    } finally {
      rmSync(directory, { recursive: true, force: true });
    }
  }

  private forkPoint(ref: string): string {
    const { status, stdout } = this.spawn(["merge-base", "--end-of-options", ref, "HEAD"]);
    if (status === 0) return stdout.toString().trim();
    throw new UserError(`Git knows no commit that ${ref} shares with HEAD. Has it been fetched?`);
  }

  private paths(args: string[]): string[] {
    const names = this.text(args).split("\0");
    return names.flatMap((name) => (name ? [join(this.root, name)] : []));
  }

  private text(args: string[], input?: Uint8Array): string {
    return this.run(args, input).toString().replace(/\n$/, "");
  }

  private run(args: string[], input?: string | Uint8Array, env?: NodeJS.ProcessEnv): Buffer {
    const { status, stdout, stderr } = this.spawn(args, input, env);
    if (status === 0) return stdout;
    throw new UserError(
      `git: ${
        stderr
          .toString()
          .replace(/^fatal: /, "")
          .split("\n")[0]
      }`,
    );
  }

  private spawn(
    args: string[],
    input?: string | Uint8Array,
    env?: NodeJS.ProcessEnv,
  ): { status: number | null; stdout: Buffer; stderr: Buffer } {
    const options = { cwd: this.root, env: { ...this.env, ...env }, input, maxBuffer: Infinity };
    const result = spawnSync("git", args, options);
    if (result.error) throw new UserError(`Cannot run git: ${causeOf(result.error)}`);
    return result;
  }
}
