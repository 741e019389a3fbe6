// Compares our doc printer with Prettier's, on the Doc of each file of the corpus.

import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { printTree } from "../../printer/index.js";
import { propagateBreaks } from "../../src/format/doc-breaks.js";
import { printDoc, printWithPrettier } from "../../src/format/doc-printer.js";
import { tryOpen } from "../../src/check/examiner.js";
import { printOptionsOf } from "../../src/format/format.js";
import { loadParsers } from "../../src/project/parsers.js";
import { corpusFiles } from "../corpus/files.js";

const WIDTHS = [20, 80, 120];

export async function run(args: string[]): Promise<boolean> {
  const { values } = parseArgs({ args, options: { set: { type: "string" } }, strict: false });
  await loadParsers();
  const files = corpusFiles(values.set === "holdout" ? "holdout" : "main");
  let [compared, faults] = [0, 0];
  for (const { name, absolutePath } of files) {
    const tree = tryOpen(readFileSync(absolutePath, "utf8"))?.tree;
    if (!tree) continue;
    for (const printWidth of WIDTHS) {
      // Printing marks a Doc, so each printer gets its own.
      const [ours, theirs] = [0, 1].map(() => printTree(tree, printOptionsOf({ printWidth })));
      if (ours === undefined || theirs === undefined || !propagateBreaks(ours)) continue;
      const page = { printWidth, tabWidth: 2 };
      compared++;
      if (printDoc(ours, page) === printWithPrettier(theirs, page)) continue;
      faults++;
      console.log(`${name}: differs at width ${printWidth}`);
    }
  }
  const left = files.length * WIDTHS.length - compared;
  console.log(
    `The printers differ on ${faults} of ${compared} Docs; ${left} are left to Prettier.`,
  );
  return compared > 0 && faults === 0;
}
