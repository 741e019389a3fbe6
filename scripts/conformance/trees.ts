// Compares our tree with Prism's over the corpus, to find what the grammar misreads.

import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { loadParsers } from "../../src/project/parsers.js";
import { GrammarError, Lines } from "../../src/syntax/index.js";
import { corpusFiles } from "../corpus/files.js";
import { compareTrees } from "./trees/outline.js";

export async function run(args: string[]): Promise<boolean> {
  const { values } = parseArgs({ args, options: { set: { type: "string" } }, strict: false });
  await loadParsers();
  const files = corpusFiles(values.set === "holdout" ? "holdout" : "main");
  let faults = 0;
  for (const { name, absolutePath } of files) {
    const text = new TextDecoder().decode(readFileSync(absolutePath)).replaceAll("\r\n", "\n");
    const fault = findFault(text);
    if (!fault) continue;
    faults++;
    console.log(`${name}:${new Lines(text).lineOf(fault.offset)}: ${fault.cause}`);
  }
  console.log(`Our tree differs from Prism's on ${faults} of ${files.length} files.`);
  return faults === 0;
}

function findFault(text: string): { offset: number; cause: string } | null {
  try {
    const difference = compareTrees(text);
    if (!difference) return null;
    const { offset, ours, prism } = difference;
    return { offset, cause: `we have ${ours[0] ?? "nothing"}, Prism has ${prism[0] ?? "nothing"}` };
  } catch (error) {
    if (error instanceof GrammarError) return { offset: error.offset, cause: error.message };
    throw error;
  }
}
