import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CORPUS_ROOT, corpusFiles, type CorpusFile, type CorpusSet } from "../../corpus/files.js";
import { askRuby } from "./ruby-workers.js";

/** The two configurations that layout is measured in, as Prettier options. */
export const LAYOUTS = {
  "stree-80": { printWidth: 80, trailingComma: "none" },
  "stree-100": { printWidth: 100, trailingComma: "all" },
} as const;

export type Layout = keyof typeof LAYOUTS;

/** Gives what Syntax Tree prints for a file of the set, or null when it refuses the file. */
export async function syntaxTreeOutputs(
  set: CorpusSet,
  layout: Layout,
): Promise<(file: CorpusFile) => string | null> {
  const folder = join(CORPUS_ROOT, "cache", layout, set);
  const doneMark = `${folder}.done`;
  if (!existsSync(doneMark)) {
    console.error(`Formatting the ${set} set with Syntax Tree (${layout}), once.`);
    const { printWidth: width, trailingComma } = LAYOUTS[layout];
    const requests = corpusFiles(set)
      .map(({ absolutePath, name }) => ({ input: absolutePath, output: join(folder, name) }))
      .filter(({ output }) => !existsSync(output))
      .map((paths) => ({ ...paths, width, commas: trailingComma === "all" }));
    await askRuby("syntax_tree.rb", requests, () => {});
    writeFileSync(doneMark, "");
  }
  return ({ name }) => {
    const path = join(folder, name);
    return existsSync(path) ? readFileSync(path, "utf8") : null;
  };
}
