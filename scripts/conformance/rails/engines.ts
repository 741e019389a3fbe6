import { cpSync, existsSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { lockfileText } from "../../../src/lint/testing/lockfile.js";
import { CORPUS_ROOT } from "../../corpus/files.js";
import { APPLICATIONS, RELEASES } from "../../corpus/manifest.js";
import { TARGET_RUBY } from "../reference/rubocop.js";

export const ENGINES_ROOT = join(CORPUS_ROOT, "cache", "rails");

/** New enough for every cop to run. */
const GEMS = { railties: "7.2.2", rack: "3.1.8" };

const SETTINGS = `ruby_version: ${TARGET_RUBY}
plugins:
  - standard-rails
`;

/** The folders of the Rails engines, each a copy that is set up as a project with the plugin. */
export function engineProjects(isHoldout: boolean): string[] {
  const folders = isHoldout
    ? RELEASES["holdout-engines"].map((release) => join("holdout-engines", release))
    : [
        ...APPLICATIONS.map((release) => join("main", release)),
        ...RELEASES.engines.map((release) => join("engines", release)),
      ];
  return folders.map((folder) => setUp(join(CORPUS_ROOT, folder)));
}

function setUp(source: string): string {
  const project = join(ENGINES_ROOT, basename(source));
  if (existsSync(project)) return project;
  if (!existsSync(source)) throw new Error(`${source} is missing. Run \`npm run corpus\` first.`);
  const draft = `${project}.draft`;
  rmSync(draft, { recursive: true, force: true });
  const isKept = (path: string): boolean => !/\/\.(standard|rubocop|gitignore)[^/]*$/.test(path);
  cpSync(source, draft, { recursive: true, filter: isKept });
  writeFileSync(join(draft, ".standard.yml"), SETTINGS);
  writeFileSync(join(draft, "Gemfile"), "");
  writeFileSync(join(draft, "Gemfile.lock"), lockfileText(GEMS));
  renameSync(draft, project);
  return project;
}
