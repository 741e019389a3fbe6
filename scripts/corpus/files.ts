import { existsSync, readdirSync, realpathSync } from "node:fs";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { RUBY_EXTENSIONS, RUBY_FILE_NAMES } from "../../src/syntax/ruby-files.js";
import type { CorpusSet } from "./manifest.js";

export type { CorpusSet };

export const CORPUS_ROOT = fileURLToPath(new URL("../../.corpus", import.meta.url));

export interface CorpusFile {
  set: CorpusSet;
  /** From the set's folder, such as `sinatra-4.1.1/lib/sinatra.rb`. */
  name: string;
  /** The absolute path of the gem's folder, which is the project's root for path patterns. */
  root: string;
  /** From `root`, such as `lib/sinatra.rb`. */
  path: string;
  absolutePath: string;
}

/** Sorted by name. A few are templates that only look like Ruby. */
export function corpusFiles(set: CorpusSet = "main", isWanted = isRubyName): CorpusFile[] {
  const folder = join(CORPUS_ROOT, set);
  if (!existsSync(folder)) throw new Error(`${folder} is missing. Run \`npm run corpus\` first.`);
  return readdirSync(folder)
    .sort()
    .flatMap((gem) => {
      // A cop compares paths with its working directory, which has no links in it.
      const root = realpathSync(join(folder, gem));
      return filesIn(root, isWanted)
        .sort()
        .map((path) => ({
          set,
          name: `${gem}/${path}`,
          root,
          path,
          absolutePath: join(root, path),
        }));
    });
}

function isRubyName(name: string): boolean {
  return RUBY_EXTENSIONS.includes(extname(name)) || RUBY_FILE_NAMES.includes(name);
}

function filesIn(root: string, isWanted: (name: string) => boolean, prefix = ""): string[] {
  return readdirSync(join(root, prefix), { withFileTypes: true }).flatMap((entry) => {
    if (entry.isDirectory()) return filesIn(root, isWanted, `${prefix}${entry.name}/`);
    return isWanted(entry.name) && entry.isFile() ? [prefix + entry.name] : [];
  });
}
