import { existsSync } from "node:fs";
import { join } from "node:path";
import { CORPUS_ROOT } from "../../corpus/files.js";
import { readJson, TARGET_RUBY, writeJson } from "./rubocop.js";
import { askRuby } from "./ruby-workers.js";

const CACHE = join(CORPUS_ROOT, "cache", "rubocop", "cops.json");

export interface Cops {
  /** Those outside Layout that the installed `standard` gem enables. */
  standard: string[];
  /** Those behind our advice and named rules. */
  others: string[];
}

/** With `cached`, the last answer will do, which saves loading the gems. */
export async function referenceCops({ cached }: { cached: boolean }): Promise<Cops> {
  if (!cached || !existsSync(CACHE)) {
    await askRuby("list_cops.rb", [{ ruby: TARGET_RUBY }], (cops) => writeJson(CACHE, cops));
  }
  return readJson<Cops>(CACHE);
}
