// Writes rules/index.ts. With --docs it also writes docs/rules/ and docs/vocabulary.md; with --check
// it fails if those are stale.

import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { listFiles, listRuleSlugs, ROOT } from "./generate-listing.js";
import { renderPages } from "./generate-pages.js";

const DOCS = join(ROOT, "docs");

const { values } = parseArgs({
  options: { docs: { type: "boolean" }, check: { type: "boolean" } },
});

writeIfChanged(join(ROOT, "rules/index.ts"), renderIndex(listRuleSlugs()));
if (values.docs || values.check) {
  // The catalogue imports the index, so it cannot load earlier.
  const { allRules, PRINTER_COPS } = await import("../src/check/catalogue.js");
  const { renderVocabulary } = await import("./generate-vocabulary.js");
  const pages = new Map([["vocabulary.md", renderVocabulary()]]);
  for (const [path, page] of renderPages(allRules(), PRINTER_COPS))
    pages.set(`rules/${path}`, page);
  if (values.check) checkPages(pages);
  else writePages(pages);
}

function renderIndex(slugs: readonly string[]): string {
  const nameOf = (slug: string): string =>
    slug.replace(/[/-](.)/g, (_, letter: string) => letter.toUpperCase());
  return [
    "// Written by `npm run generate`.",
    'import type { Rule } from "../src/lint/index.js";',
    ...slugs.map((slug) => `import ${nameOf(slug)} from "./${slug}.js";`),
    "",
    "export const RULES: readonly Rule[] = [",
    ...slugs.map((slug) => `  ${nameOf(slug)},`),
    "];",
    "",
  ].join("\n");
}

function writePages(pages: ReadonlyMap<string, string>): void {
  for (const path of stalePaths(pages)) {
    const page = pages.get(path);
    if (page === undefined) rmSync(join(DOCS, path));
    else writeIfChanged(join(DOCS, path), page);
  }
}

function checkPages(pages: ReadonlyMap<string, string>): void {
  const stale = stalePaths(pages);
  if (stale.length === 0) return;
  for (const path of stale) console.error(`docs/${path} is stale.`);
  console.error("Run `npm run generate -- --docs`.");
  process.exitCode = 1;
}

function stalePaths(pages: ReadonlyMap<string, string>): string[] {
  const paths = new Set([
    ...pages.keys(),
    ...listFiles(join(DOCS, "rules")).map((path) => `rules/${path}`),
  ]);
  return [...paths].filter((path) => read(join(DOCS, path)) !== pages.get(path));
}

/** The rename keeps a test run beside this one from reading half a file. */
function writeIfChanged(file: string, text: string): void {
  if (read(file) === text) return;
  const draft = `${file}.${process.pid}`;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(draft, text);
  renameSync(draft, file);
}

function read(file: string): string | undefined {
  return existsSync(file) ? readFileSync(file, "utf8") : undefined;
}
