// RULES=style/nil-comparison,Lint/Void,metrics runs only those rules, and imports no others.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { listFiles, listRuleSlugs, ROOT } from "../../scripts/generate-listing.js";
import { checkBuiltInRule } from "../../src/check/rule-cases.js";
import { slugOf } from "../../src/lint/rule.js";

const slugs = listRuleSlugs();
const wanted = (process.env.RULES ?? "")
  .split(/[\s,]+/)
  .filter(Boolean)
  .map(slugOf);
const isUnder = (slug, name) => slug === name || slug.startsWith(`${name}/`);
const isWanted = (slug) => wanted.length === 0 || wanted.some((name) => isUnder(slug, name));

test.for(slugs.filter(isWanted))("%s", async (slug) => {
  const { default: rule } = await import(join(ROOT, `rules/${slug}.ts`));
  const cases = `test/rules/${slug}.txt`;
  expect(slugOf(rule.name), "the file is named after its rule").toBe(slug);
  expect(existsSync(join(ROOT, cases)), `${cases} exists`).toBe(true);
  expect(!!rule.fixSafety, "a rule with a fix says when that is safe").toBe(!!rule.fix);
  checkBuiltInRule(rule, readFileSync(join(ROOT, cases), "utf8"), cases);
});

test("every file of cases, and every name in RULES, has a rule", () => {
  const tested = listFiles(join(ROOT, "test/rules"))
    .filter((path) => path.endsWith(".txt"))
    .map((path) => path.slice(0, -".txt".length));
  const names = [...tested.filter(isWanted), ...wanted];
  expect(names.filter((name) => !slugs.some((slug) => isUnder(slug, name)))).toEqual([]);
});
