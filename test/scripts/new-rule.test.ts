import { ESLint } from "eslint";
import { spawnSync } from "node:child_process";
import { readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { check, resolveConfig } from "prettier";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/generate-listing.js";
import { startRule } from "../../scripts/rule-template.js";
import { checkBuiltInRule } from "../../src/check/rule-cases.js";
import { Sandbox } from "../cli/sandbox.js";

const RULE = "rules/shop-floor/old-name.ts";
const CASES = "test/rules/shop-floor/old-name.txt";

function start() {
  const sandbox = new Sandbox({ "package.json": '{ "type": "module" }' });
  symlinkSync(join(ROOT, "src"), sandbox.path("src"), "junction");
  return { sandbox, steps: startRule("ShopFloor/OldName", sandbox.root) };
}

test("a rule of a new department fails its test until it is filled in", async () => {
  const { sandbox, steps } = start();
  expect(steps).toContain(`Wrote ${RULE} and ${CASES}.`);
  expect(steps).toContain("RULES=ShopFloor/OldName npx vitest run test/rules");
  const { default: rule } = await import(sandbox.path(RULE));
  const run = (fields) => checkBuiltInRule({ ...rule, ...fields }, sandbox.read(CASES), CASES);
  expect(() => run({})).toThrow("ShopFloor/OldName: `why` is missing.");
  expect(() => run({ why: "It is gone.", bad: "a.old_name", good: "a.new_name" })).not.toThrow();
});

test("what is written passes TypeScript, ESLint and Prettier", async () => {
  const { sandbox } = start();
  const [source, filePath] = [sandbox.read(RULE), join(ROOT, RULE)];
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
  const program = ts.createProgram([sandbox.path(RULE)], { ...options, types: [] });
  const errors = program.getSemanticDiagnostics(program.getSourceFile(sandbox.path(RULE)));
  expect(errors.map(({ messageText }) => messageText)).toEqual([]);
  const [{ messages }] = await new ESLint({ cwd: ROOT }).lintText(source, { filePath });
  expect(messages).toEqual([]);
  const style = await resolveConfig(filePath, { editorconfig: true });
  expect(await check(source, { ...style, filepath: filePath })).toBe(true);
});

test.for([
  ["OldName", "Department/Name"],
  ["style/old_name", "Department/Name"],
  ["Style/../Old", "Department/Name"],
  ["Style/Old/Name", "Department/Name"],
  ["Style/NilComparison", "is taken"],
  ["Lint/Syntax", "is taken"],
  ["Shared/OldName", "cannot be a department"],
  ["Rspec/OldName", "spelled RSpec"],
])("%s is refused, and nothing is written", ([name, message]) => {
  const { root } = new Sandbox();
  expect(() => startRule(name, root)).toThrow(message);
  expect(readdirSync(root)).toEqual([]);
});

test("cases that were begun by hand are not overwritten", () => {
  const sandbox = new Sandbox({ [CASES]: "mine\n" });
  expect(() => startRule("ShopFloor/OldName", sandbox.root)).toThrow(`${CASES} exists`);
  expect(sandbox.read(CASES)).toBe("mine\n");
});

test("the script asks for a name", () => {
  const args = ["--import", "tsx", "scripts/new-rule.ts"];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^Name one rule.*\n$/)]);
});
