// The checks that run the code, before and after it is rewritten.

import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { formatText } from "../../../src/format/format.js";
import { CORPUS_ROOT, corpusFiles, type CorpusFile } from "../../corpus/files.js";
import { SUITES } from "../../corpus/manifest.js";
import { ROOT } from "../../generate-listing.js";
import { Figure, firstChange } from "./figure.js";
import { inScratchFolder } from "./scratch.js";

const READ_OUTPUT = { encoding: "utf8", maxBuffer: Infinity } as const;

const DUMP_SCHEMA = fileURLToPath(new URL("dump_schema.rb", import.meta.url));
const DATABASE_GEMS = ["activerecord:7.2.2", "sqlite3:1.7.3"];
const DATABASE_GEM_HOME = join(CORPUS_ROOT, "database-gems");

/** The last line of RSpec, Minitest or Test::Unit. */
const TEST_SUMMARY = /^[1-9]\d* (?:examples|runs|tests), .*$/m;
const STRING_NAME = /\b(?:create_table|add_column|add_index|t\.\w+)[ (]+["']\w+["']/g;

/** Runs the built command in a copy of each gem, so that it finds the gem's Ruby version itself. */
export function checkSuites(flags = ["--fix-layout"]): Figure {
  execFileSync("npm", ["run", "build"], { cwd: ROOT });
  const figure = new Figure(`gems pass their own tests as before, after ${flags.join(" ")}`);
  for (const { release, command } of SUITES) {
    let corrected = 0;
    const rewrite = (cwd: string): void => {
      const args = [join(ROOT, "dist/standard.js"), ...flags, "--no-cache", "--format", "json"];
      const { stdout } = spawnSync(process.execPath, args, { cwd, ...READ_OUTPUT });
      corrected = stdout.match(/"corrected": ?true/g)?.length ?? 0;
    };
    const [before, after] = beforeAndAfter(join(CORPUS_ROOT, "suites", release), rewrite, (cwd) => {
      const { stdout } = spawnSync(command, { cwd, shell: true, ...READ_OUTPUT });
      return TEST_SUMMARY.exec(stdout)?.[0] ?? "";
    });
    console.log(`       ${release}, ${corrected} corrections: ${after}`);
    const isComparable = before !== "" && corrected > 0;
    figure.record(release, isComparable ? firstChange(before, after) : "nothing to compare");
  }
  return figure;
}

export function checkMigrations(): Figure {
  if (!existsSync(DATABASE_GEM_HOME)) {
    const install = ["install", "--no-document", "--install-dir", DATABASE_GEM_HOME];
    execFileSync("gem", [...install, ...DATABASE_GEMS]);
  }
  const env = { ...process.env, GEM_HOME: DATABASE_GEM_HOME, GEM_PATH: DATABASE_GEM_HOME };
  const figure = new Figure("folders of migrations with string names give the same schema");
  const migrations = corpusFiles().filter(({ path }) => path.startsWith("db/migrate/"));
  const withStrings = migrations.filter((file) => countStringNames(read(file)) > 0);
  for (const folder of new Set(withStrings.map(({ absolutePath }) => dirname(absolutePath)))) {
    const files = migrations.filter(({ absolutePath }) => dirname(absolutePath) === folder);
    const rewrite = (copy: string): void => {
      for (const file of files)
        writeFileSync(join(copy, basename(file.absolutePath)), format(file));
    };
    const [before, after] = beforeAndAfter(folder, rewrite, (cwd) =>
      execFileSync("ruby", ["-W0", DUMP_SCHEMA, cwd], { env, encoding: "utf8" }),
    );
    const name = relative(CORPUS_ROOT, folder);
    const count = (pattern: RegExp): number => after.match(pattern)?.length ?? 0;
    const tables = count(/^ {2}create_table/gm);
    const names = files.reduce((sum, file) => sum + countRenamed(file), 0);
    const ran = `${count(/^ran /gm)} of ${files.length} ran`;
    console.log(`       ${name}: ${ran}, ${tables} tables, ${names} names made symbols`);
    figure.record(
      name,
      tables > 0 && names > 0 ? firstChange(before, after) : "nothing to compare",
    );
  }
  return figure;
}

/** Measures a copy of the folder, rewrites the files in the copy, and measures again. */
function beforeAndAfter(
  folder: string,
  rewrite: (copy: string) => void,
  measure: (copy: string) => string,
): [string, string] {
  return inScratchFolder((copy) => {
    cpSync(folder, copy, { recursive: true });
    const before = measure(copy);
    rewrite(copy);
    return [before, measure(copy)];
  });
}

function read({ absolutePath }: CorpusFile): string {
  return readFileSync(absolutePath, "utf8");
}

function format(file: CorpusFile): string {
  return formatText(read(file));
}

function countStringNames(text: string): number {
  return text.match(STRING_NAME)?.length ?? 0;
}

function countRenamed(file: CorpusFile): number {
  return countStringNames(read(file)) - countStringNames(format(file));
}
