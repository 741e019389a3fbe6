import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { RULES } from "../../rules/index.js";
import { PRINTER_COPS } from "../../rules/printer-cops.js";
import { HEEDS_COMMENTS, NARROWER_THAN_COP } from "../../rules/shared/incomplete-rules.js";
import { lint } from "../../src/index.js";
import { slugOf } from "../../src/lint/rule.js";
import { parseCases } from "../../src/lint/testing/cases.js";
import { rule } from "../lint/fixtures.js";
import { standard } from "../project/built.js";
import { Sandbox } from "./sandbox.js";

const NAME = "Lint/RedundantCopDisableDirective";
const STALE = `puts 1 # standard:disable Security/Eval
puts 2 # standard:disable Securty/Evl
# standard:disable Style/GlobalVars
puts 3
# standard:enable Style/GlobalVars
`;

async function count(code, options) {
  return (await lint(code, options)).offenses.filter(({ rule }) => rule === NAME).length;
}
const disabling = (name) => `puts 1 # standard:disable ${name}\n`;
const team = (fields, name = "Team/Mine") => rule(name, { file() {}, ...fields });

test("stale directives are advice, which `--fix --advice` removes", async () => {
  const sandbox = new Sandbox({ "a.rb": STALE });
  const { code, stdout } = await standard(sandbox, "--advice");
  expect(code).toBe(0);
  expect(stdout.match(/a\.rb:\d+(?=.*RedundantCop)/g)).toEqual(["a.rb:1", "a.rb:2", "a.rb:3"]);
  await standard(sandbox, "--fix");
  expect(sandbox.read("a.rb")).toBe(STALE);
  await standard(sandbox, "--fix --advice");
  expect(sandbox.read("a.rb")).toBe("puts 1\nputs 2\nputs 3\n");
});

test("a rule that `ignore` or `--only` leaves out keeps its directives", async () => {
  const files = { "a.rb": disabling("Security/Eval"), "b.rb": disabling("Security/Eval") };
  const sandbox = new Sandbox({ ...files, ".standard.yml": "ignore:\n  - a.rb: [Security]\n" });
  await standard(sandbox, `--fix --only ${NAME}`);
  expect(sandbox.read("b.rb")).toBe(files["b.rb"]);
  await standard(sandbox, "--fix --advice");
  expect([sandbox.read("a.rb"), sandbox.read("b.rb")]).toEqual([files["a.rb"], "puts 1\n"]);
});

test.each([
  [{}, 1],
  [{ aliases: ["Team/Mine"], name: "Team/Renamed" }, 1],
  [{ paths: /^app\// }, 0],
  [{ minRuby: 3.4 }, 0],
  [{ tier: "named" }, 0],
  [{ file: () => null.throws }, 0],
])("a directive for a rule with %o has %i offenses", async (fields, expected) => {
  expect(await count(disabling("Team/Mine"), { rules: [team(fields)] })).toBe(expected);
});

test.each([
  "Layout/Format",
  "Layout/LineLength",
  "Lint/Syntax",
  "Lint/UselessAssignment",
  "Style/StringLiterals",
  "Style/WhenThen",
  "Rails/SafeNavigation",
  `Security/Eval, ${NAME}`,
])("a directive for %s is left alone", async (name) => {
  expect(await count(disabling(name))).toBe(0);
});

test("so is one that is the comment that its rule asks for", async () => {
  expect(await count("case a\nwhen 1 # standard:disable Lint/EmptyWhen\nend\n")).toBe(0);
});

test("and one in a file that is not linted in full", async () => {
  expect(await count(`eval(a, %=a=) # standard:disable Security/Eval\n`)).toBe(0);
});

test("a rule that does not run is no near miss of one that does", async () => {
  const rules = [team({}, "Team/Rule1"), team({ tier: "named" }, "Team/Rule2")];
  expect(await count(disabling("Team/Rule2"), { rules })).toBe(0);
  expect(await count(disabling("Team/Rule3"), { rules, only: [NAME] })).toBe(1);
});

test("rules/shared/incomplete-rules.ts lists each rule that a case shows to report less", () => {
  const casesOf = (name) =>
    parseCases(readFileSync(new URL(`../rules/${slugOf(name)}.txt`, import.meta.url), "utf8"));
  const names = RULES.map(({ name }) => name);
  const unlisted = names
    .filter((name) => !(name in PRINTER_COPS) && !NARROWER_THAN_COP.has(name))
    .filter((name) => casesOf(name).some(({ differs, marks }) => differs && marks.length === 0));
  expect(unlisted).toEqual([]);
  expect(names).toEqual(expect.arrayContaining([...NARROWER_THAN_COP, ...HEEDS_COMMENTS]));
});
