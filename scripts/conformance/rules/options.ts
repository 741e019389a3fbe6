import { parseArgs } from "node:util";
import { CORPUS_SETS, type CorpusSet } from "../../corpus/manifest.js";

export interface Options {
  set: CorpusSet;
  /** Rules or departments, whose disagreements are then listed. Empty for all. */
  only: string[];
  /** Whether to read only some of the files in which the reference reports these rules. */
  hits: boolean;
  /** Reads every nth file; with `hits`, those as well. */
  sample: number | null;
  /** How many disagreements of each kind are listed for a rule. */
  show: number;
}

export function readOptions(args: string[]): Options {
  const { values } = parseArgs({
    args,
    options: {
      set: { type: "string", default: "main" },
      only: { type: "string" },
      hits: { type: "boolean", default: false },
      sample: { type: "string" },
      show: { type: "string", default: "10" },
    },
  });
  const set = CORPUS_SETS.find((name) => name === values.set);
  if (!set) throw new Error(`--set takes one of ${CORPUS_SETS.join(", ")}.`);
  return {
    set,
    only: values.only?.split(",") ?? [],
    hits: values.hits,
    sample: values.sample === undefined ? null : count("--sample", values.sample),
    show: count("--show", values.show),
  };
}

function count(option: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`${option} takes a whole number, not "${text}".`);
  return Number(text);
}
