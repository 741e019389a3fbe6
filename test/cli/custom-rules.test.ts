// Follows docs/custom-rules.md, in a project that is not of `"type": "module"`.
import { cpSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/generate-listing.js";
import * as deprecated from "../../src/deprecated.js";
import * as api from "../../src/index.js";
import { node, standard } from "../project/built.js";
import { builtCommand } from "./built.js";
import { Sandbox } from "./sandbox.js";

const PACKAGE = "node_modules/prettier-plugin-standard-ruby";
const { resolve } = createRequire(import.meta.url);
const read = (path) => readFileSync(join(ROOT, path), "utf8");

/** The examples whose first line is a comment with the name of a file. */
const FILES = Object.fromEntries(
  Array.from(
    read("docs/custom-rules.md").matchAll(/^```\w+\n(?:\/\/|#) (\S+\.\w+)\n(.*?)^```/gms),
    ([, name, text]) => [name, text],
  ),
);

async function project() {
  const sandbox = new Sandbox({
    ...FILES,
    "package.json": "{}",
    [`${PACKAGE}/package.json`]: read("package.json"),
  });
  cpSync(dirname(await builtCommand()), sandbox.path(`${PACKAGE}/dist`), { recursive: true });
  return sandbox;
}

function expectPasses({ code, stdout, stderr }, count) {
  expect(stdout).toContain(`# pass ${count}\n`);
  expect(stdout).not.toContain("Warning");
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
}

test("the rules report and fix, with no warning", async () => {
  const sandbox = await project();
  sandbox.write({
    "app/models/invoice.rb": "puts Time.now\n",
    "app/controllers/a_controller.rb": "def show = Invoice.first\n",
  });
  const { code, stdout, stderr } = await standard(sandbox, "--fix-unsafely");
  expect(code).toBe(1);
  expect(stderr).not.toContain("Warning");
  expect(stdout).toContain("Reach Invoice through the current user.");
  expect(sandbox.read("app/models/invoice.rb")).toBe("puts Time.current\n");
});

test("the test file passes under node, and fails once a rule is broken", async () => {
  const sandbox = await project();
  const run = () => node(sandbox, ["--test", "--test-reporter=tap", "lint/rules.test.mjs"]);
  expectPasses(run(), 2);
  const name = "lint/current-time.mjs";
  sandbox.write({ [name]: FILES[name].replace('"current")', '"today")') });
  expect(run()).toMatchObject({ code: 1, stdout: expect.stringContaining("Expected fixed text") });
});

test("the API works under `tsx --test` in a CommonJS project", async () => {
  const sandbox = await project();
  sandbox.write({
    "lint/rules.test.ts": `${FILES["lint/rules.test.mjs"]}
      import { equal } from "node:assert";
      import { fix, format } from "prettier-plugin-standard-ruby";
      test("format", async () => equal(await format("a( 1 )"), "a(1)\\n"));
      test("fix", async () => equal((await fix("a == nil")).text, "a.nil?\\n"));`,
  });
  const args = [resolve("tsx/cli"), "--test", "--test-reporter=tap", "lint/rules.test.ts"];
  expectPasses(node(sandbox, args), 4);
});

test("the rule in TypeScript compiles against the package's types, and runs", async () => {
  const sandbox = await project();
  const tsc = (...args) => node(sandbox, [resolve("typescript/bin/tsc"), "--project", ...args]);
  tsc(join(ROOT, "scripts/build/tsconfig.json"), "--outDir", sandbox.path(`${PACKAGE}/dist/types`));
  expect(tsc("lint")).toMatchObject({ code: 0, stdout: "" });
  sandbox.write({ ".standard.yml": "plugins: [./lint/no-sleep.mjs]\n", "a.rb": "sleep 1\n" });
  expect(await standard(sandbox)).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("Team/NoSleep"),
    stderr: "",
  });

  sandbox.write({ ".standard.yml": "plugins: [./lint/no-sleep.mts]\n" });
  const { stdout, stderr } = await standard(sandbox);
  if (process.features.typescript) expect(stdout).toContain("Team/NoSleep");
  else expect(stderr).toContain("This Node cannot load TypeScript.");
});

test("the vocabulary has each documented function, and no deprecated one", () => {
  const listed = new Set(read("docs/vocabulary.md").match(/(?<=^function )\w+/gm));
  const others = ["RefusalError", "RubySyntaxError", "fix", "format", "lint", "testRule"];
  const vocabulary = Object.keys(api).filter(
    (name) => typeof api[name] === "function" && !(name in deprecated) && !others.includes(name),
  );
  expect([...listed].sort()).toEqual(vocabulary.sort());
});
