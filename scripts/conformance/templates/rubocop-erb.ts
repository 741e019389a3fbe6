import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parse, stringify } from "yaml";
import { lockfileText } from "../../../src/lint/testing/lockfile.js";
import { CORPUS_ROOT, type CorpusSet } from "../../corpus/files.js";
import { hitsIn, runReport, type Report } from "../rails/reference.js";
import { readJson, writeJson, type Hit } from "../reference/rubocop.js";
import { inScratchFolder } from "../safety/scratch.js";
import type { Sample } from "../safety/survey.js";
import { compile } from "./erubi.js";
import { readTemplates, SETTINGS } from "./samples.js";

/** rubocop-erb fails as a plugin of `standardrb`, so RuboCop is given Standard's settings. */
const CONFIG = {
  plugins: ["rubocop-erb", "rubocop-performance", "rubocop-rails"],
  inherit_gem: {
    standard: ["config/base.yml", "config/ruby-3.1.yml"],
    "standard-performance": "config/base.yml",
    "standard-rails": "config/base.yml",
  },
  AllCops: {
    TargetRubyVersion: SETTINGS.rubyVersion,
    TargetRailsVersion: SETTINGS.targetRailsVersion,
  },
};

/** With the versions that standard-rails asks for. */
const RUBOCOP = 'gem "standard-rails"; load Gem.bin_path("rubocop", "rubocop")';

/** The cops that rubocop-erb turns off for templates. */
export function copsLeftOut(): string[] {
  const script = 'print Gem::Specification.find_by_name("rubocop-erb").gem_dir';
  const gem = execFileSync("ruby", ["-e", script], { encoding: "utf8" });
  return Object.keys(parse(readFileSync(join(gem, "config/default.yml"), "utf8")));
}

/** It is run once for each set. */
export function referenceOffenses(set: CorpusSet): Hit[] {
  const cache = join(CORPUS_ROOT, "cache", `rubocop-erb-${set}.json`);
  if (!existsSync(cache)) {
    console.error("Running rubocop-erb, once.");
    writeJson(cache, runOn(readTemplates(set)));
  }
  return hitsIn(readJson<Report>(cache));
}

/** What the same cops say of the Ruby that Erubi makes, which has the template's lines but not its columns. */
export async function offensesInCompiled(samples: readonly Sample[]): Promise<Hit[]> {
  if (samples.length === 0) return [];
  const compiled = await compile(samples.map(({ text }) => text));
  const files = samples.map(({ name, text }) => ({
    name: `${name}.rb`,
    text: compiled.get(text)?.body ?? "",
  }));
  return hitsIn(runOn(files)).map((hit) => ({ ...hit, file: hit.file.replace(/\.rb$/, "") }));
}

function runOn(files: readonly Pick<Sample, "name" | "text">[]): Report {
  return inScratchFolder((folder) => {
    for (const { name, text } of files) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    writeFileSync(join(folder, ".rubocop.yml"), stringify(CONFIG));
    // A cop that needs some version of Rails looks for it only here.
    const railties = `${SETTINGS.targetRailsVersion}.0`;
    writeFileSync(join(folder, "Gemfile"), "");
    writeFileSync(join(folder, "Gemfile.lock"), lockfileText({ railties }));
    const names = files.map(({ name }) => name);
    return runReport("ruby", ["-e", RUBOCOP, "--", "--except", "Layout", ...names], folder);
  });
}
