import { readFileSync } from "node:fs";
import { checkText } from "../../../src/check/check.js";
import type { CheckOptions, CheckResult } from "../../../src/check/request.js";
import { isTemplate } from "../../../src/syntax/ruby-files.js";
import { corpusFiles, type CorpusSet } from "../../corpus/files.js";
import type { Sample } from "../safety/survey.js";

export const SETTINGS = {
  rubyVersion: 3.1,
  plugins: ["standard-rails"],
  targetRailsVersion: "7.2",
} satisfies Partial<CheckOptions>;

/** A project with no other file, as in the reference's run. */
const ENVIRONMENT = { files: { read: () => null } };

export function readTemplates(set: CorpusSet): Sample[] {
  return corpusFiles(set, (path) => isTemplate({ path })).map((file) => ({
    ...file,
    text: readFileSync(file.absolutePath, "utf8"),
  }));
}

export function checkTemplate(
  { path, text }: Pick<Sample, "path" | "text">,
  choices: Partial<CheckOptions>,
): CheckResult {
  const defaults = { format: {}, only: [], except: [], advice: false };
  return checkText(text, { ...SETTINGS, ...defaults, path, fix: "none", ...choices }, ENVIRONMENT);
}
