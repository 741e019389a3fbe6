// Git's attributes are read here, and not asked of git: the answer is then the same in an export
// with no repository, and every Rails app, which has such a line, is spared a process.
import { join, resolve } from "node:path";
import type { Directories } from "./directories.js";
import { readOptional } from "./disk.js";
import { fnmatchGlob } from "./globs.js";
import { memoize } from "./memo.js";
import { directoryOf, parentOf, pathFrom } from "./paths.js";

export const ATTRIBUTES_FILE = ".gitattributes";

const LINE = /^\s*(?:"((?:[^"\\]|\\.)*)"|([^#\s]\S*))\s+(.*)/;
const GENERATED = /^([-!]?)linguist-generated(?:=(.*))?$/;

/** A line that sets or unsets `linguist-generated`. */
interface Mark {
  matches(file: string): boolean;
  isGenerated: boolean;
  source: string;
  line: number;
}

/** The files that `.gitattributes` marks as `linguist-generated`. */
export class GeneratedFiles {
  /** What each `[attr]` macro says. Git has them defined at a repository's top, which is read first. */
  private readonly macros = new Map<string, boolean>();

  /** The last that matches decides. */
  private readonly marksOver = memoize((directory): Mark[] => {
    const parent = this.directories.has(directory, ".git") ? null : parentOf(directory);
    const outer = parent ? this.marksOver(parent) : [];
    if (!this.directories.has(directory, ATTRIBUTES_FILE)) return outer;
    return [...outer, ...this.readMarks(join(directory, ATTRIBUTES_FILE), directory)];
  });

  private readonly privateMarksOf = memoize((repository) =>
    this.readMarks(join(commonGitDirectory(repository), "info/attributes"), repository),
  );

  private readonly allMarksOver = memoize((directory): Mark[] => {
    const repository = this.directories.repositoryOf(directory);
    return [...this.marksOver(directory), ...(repository ? this.privateMarksOf(repository) : [])];
  });

  constructor(private readonly directories: Directories) {}

  /** The line that marks the file, if one does. */
  markOf(file: string): Pick<Mark, "source" | "line"> | null {
    const mark = this.allMarksOver(directoryOf(file)).findLast(({ matches }) => matches(file));
    return mark?.isGenerated ? mark : null;
  }

  private readMarks(source: string, directory: string): Mark[] {
    return (readOptional(source) ?? "").split("\n").flatMap((text, index) => {
      const [, quoted, pattern = quoted?.replace(/\\(["\\])/g, "$1"), rest = ""] =
        LINE.exec(text) ?? [];
      const verdicts = rest.split(/\s+/).map((attribute) => this.verdictOf(attribute));
      const isGenerated = verdicts.findLast((verdict) => verdict !== undefined);
      if (!pattern || isGenerated === undefined) return [];
      if (pattern.startsWith("[attr]")) {
        this.macros.set(pattern.slice("[attr]".length), isGenerated);
        return [];
      }
      const anchored = pattern.includes("/") ? pattern.replace(/^\/(?=.)/, "") : `**/${pattern}`;
      // `lib/**` is what lies below `lib`, and `**` within a name is a plain `*`.
      const glob = anchored.replace(/\/\*\*$/, "/**/*").replace(/(?<=[^/])\*\*|\*\*(?=[^/])/g, "*");
      const matches = fnmatchGlob(glob, { hasBraces: false });
      return {
        matches: (file: string) => matches(pathFrom(directory, file)),
        isGenerated,
        source,
        line: index + 1,
      };
    });
  }

  private verdictOf(attribute: string): boolean | undefined {
    const match = GENERATED.exec(attribute);
    return match ? !match[1] && match[2] !== "false" : this.macros.get(attribute);
  }
}

/** In a worktree or a submodule, `.git` is a file that says where the real one is. */
function commonGitDirectory(repository: string): string {
  const link = /^gitdir: (.+)/.exec(readOptional(join(repository, ".git")) ?? "")?.[1];
  const own = resolve(repository, link ?? ".git");
  return resolve(own, readOptional(join(own, "commondir"))?.trim() ?? ".");
}
