import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { KINDS } from "../../printer/table.js";
import { descendants, parse } from "../../src/syntax/index.js";
import { format } from "./format.js";

const ROOT = fileURLToPath(new URL("../../snapshots/", import.meta.url));
const INPUT = ".input.rb";

const fixtures = readdirSync(ROOT, { recursive: true })
  .filter((path) => path.endsWith(INPUT))
  .map((path) => ({
    name: path.slice(0, -INPUT.length).replaceAll("\\", "/"),
    input: readFileSync(ROOT + path, "utf8"),
  }));

describe.each(fixtures)("$name", ({ name, input }) => {
  const options = {
    trailingComma: name.startsWith("trailing-comma/") ? "all" : "none",
    hasStrayComments: name === "comments/no-place",
  };

  test("prints the expected output", async () => {
    await expect(format(input, options)).toMatchFileSnapshot(`${ROOT}${name}.output.rb`);
  });

  test.each([80, 1, 40])("is stable at width %i", (printWidth) => {
    const once = format(input, { ...options, printWidth });
    expect(format(once, { ...options, printWidth })).toBe(once);
  });
});

test("the fixtures cover every node kind", () => {
  const seen = new Set();
  for (const { input } of fixtures) {
    const { program } = parse(input);
    for (const node of [program, ...descendants(program)]) seen.add(node.kind);
  }
  // Only a gap in the grammar makes a verbatim node; as-typed.test.ts builds one.
  expect(KINDS.filter((kind) => !seen.has(kind))).toEqual(["verbatim"]);
});

test("each deliberate difference has a row in the docs", () => {
  const docs = readFileSync(new URL("../../docs/style.md", import.meta.url), "utf8");
  const names = fixtures.map(({ name }) => name).filter((name) => name.startsWith("differences/"));
  expect(names).not.toEqual([]);
  expect(names.filter((name) => !docs.includes(`snapshots/${name}.output.rb`))).toEqual([]);
});
