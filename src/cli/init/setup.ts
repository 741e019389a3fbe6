import type { Directories } from "../../project/directories.js";
import type { Repository } from "../../project/git.js";
import type { GemCommands } from "./bundler.js";
import type { Imported } from "./imported.js";

/** What the steps of one `--init` share. */
export interface Setup {
  cwd: string;
  repository: Repository | null;
  /** The top of the repository, or else `cwd`. Nothing above it is edited. */
  root: string;
  directories: Directories;
  /** Null unless we run as the gem. */
  gem: GemCommands | null;
  /** The Ruby files that were checked before this run. */
  files: string[];
  /** Other tools' settings. Where two disagree, the first counts. */
  imports: Imported[];
  /** Those that no earlier run imported. */
  newImports: Imported[];
  /** A sentence for each thing that was not carried over. */
  left: string[];
  say(text: string): void;
}
