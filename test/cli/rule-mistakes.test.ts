// A mistake in a team's rule, or in a rule's name, must not pass for a clean run.
import { expect, test, vi } from "vitest";
import { fix, lint, testRule } from "../../src/index.js";
import { rule } from "../lint/fixtures.js";
import { standard } from "../project/built.js";
import { CLEAN, Sandbox, teamRule } from "./sandbox.js";

const withRule = (fields) =>
  new Sandbox({
    ".standard.yml": "plugins: [./rule.mjs]\n",
    "rule.mjs": `export default { name: "Team/A", tier: "gate", why: "Why.", bad: "a", good: "b", ${fields} };`,
    "a.rb": CLEAN,
  });
const lintWith = (fields) => lint(CLEAN, { rules: [rule("Team/A", fields)] });
const pause = () => new Promise((resolve) => setTimeout(resolve));

test("a handler for an unknown kind of node is an error on loading", async () => {
  const { code, stderr } = await standard(withRule("nodes: { send() {} }"));
  expect(code).toBe(2);
  expect(stderr).toMatch(/rule\.mjs: .*Team\/A.*no node of kind `send`\. Did you mean call\?/);
});

test.each([
  ["on_ivar", " Did you mean instanceVariable?"],
  ["on_def", " Did you mean def?"],
  ["block_pass", " Did you mean blockPass?"],
  ["toString", " Did you mean string?"],
  ["whatsoever", ""],
])("the kind %s gets the hint %j", async (kind, hint) => {
  await expect(lintWith({ nodes: { [kind]() {} } })).rejects.toThrow(
    `\`${kind}\`.${hint} \`standard --print-tree`,
  );
});

test("a report that comes too late fails the run, and the next one too", async () => {
  const sandbox = withRule(`calls: { async puts(call, { report }) {
    await new Promise((resolve) => setTimeout(resolve, 20));
    try { report(call, "No."); } catch {}
  } }`);
  for (const { code, stderr } of [await standard(sandbox), await standard(sandbox)]) {
    expect(code).toBe(2);
    expect(stderr).toMatch(/a\.rb: Line 1: The rule Team\/A failed: It called `report` after/);
  }
});

test("only the late rule is blamed, once, and a timely `async` one reports", async () => {
  const timely = async (call, { report }) => (report(call, "Yes."), pause());
  const late = async (call, { report }) => (await pause(), report(call, "No."));
  const rules = [
    rule("Team/Late", { calls: { a: late } }),
    rule("Team/Timely", { calls: { a: timely } }),
  ];
  const { offenses, problems } = await lint("\na\na\n", { rules, only: ["Team"] });
  expect(offenses.map(({ rule }) => rule)).toEqual(["Team/Timely", "Team/Timely"]);
  expect(problems).toEqual([expect.stringMatching(/^Line 2: The rule Team\/Late failed/)]);
  await expect(testRule(rules[0], "a\n^\n===\nb")).rejects.toThrow("before any `await`");
});

test("an `async` handler that throws is a problem", async () => {
  const { problems } = await lintWith({ file: () => Promise.reject(new Error("Oh.")) });
  expect(problems).toEqual(["Line 1: The rule Team/A failed: Oh."]);
});

test("so is one that never ends", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const file = () => new Promise(() => setImmediate(vi.runAllTimers));
  const { problems } = await lintWith({ file }).finally(vi.useRealTimers);
  expect(problems).toEqual([expect.stringContaining("had not ended after 10 seconds")]);
});

test("a report that nobody waits for is thrown", async () => {
  let reportLater;
  await lintWith({ file: ({ report, tree }) => (reportLater = () => report(tree.program, "No.")) });
  expect(reportLater).toThrow("The rule Team/A failed");
});

test("an unknown field gets a notice, on a cached run too", async () => {
  const sandbox = withRule("path: /^app/, file() {}");
  const notice = "Team/A: `path` is not a field of a rule and has no effect. Did you mean paths?";
  for (const result of [await standard(sandbox), await standard(sandbox)]) {
    expect(result).toMatchObject({ code: 0, stderr: expect.stringContaining(notice) });
  }
  expect((await lintWith({ path: /^app/, file() {} })).notices).toEqual([notice]);
});

test("a near miss under `ignore` gets a notice, which a cached run gives without the engine", async () => {
  const spy = `const vm = require("node:vm"), { Script } = vm;
    vm.Script = function (...args) { console.log("Script"); return new Script(...args); };`;
  const ignoring = (name) => `ignore:\n  - "lib/**/*": [${name}]\n`;
  const sandbox = new Sandbox({
    ".standard.yml": ignoring("Style/NilComparision"),
    "spy.cjs": spy,
    "a.rb": CLEAN,
  });
  sandbox.env.NODE_OPTIONS = "--require ./spy.cjs";
  const stderr = expect.stringContaining(
    ".standard.yml:2: There is no rule Style/NilComparision, so ignoring it has no effect. Did you mean Style/NilComparison?",
  );
  expect(await standard(sandbox)).toEqual({ code: 0, stderr, stdout: "Script\nScript\n" });
  expect(await standard(sandbox)).toEqual({ code: 0, stderr, stdout: "Script\n" });
  sandbox.write({ ".standard.yml": ignoring("Style/NilComparison") });
  expect((await standard(sandbox)).stderr).toBe("");
});

test("only a near miss gets one", async () => {
  const slips = {
    Stlye: "Style",
    "security/eval": "Security/Eval",
    "Lint/Eval": "Security/Eval",
    NilComparison: "Style/NilComparison",
    "Team/Baned": "Team/Banned",
    "Layout/Fromat": "Layout/Format",
  };
  const others = `Style Team/Banned Layout/LineLength Style/WhenThen Style/GuardClause Style/MapJoin
    Rails/SafeNavigation Rails/Output Performance/Sum Sorbet/HasSigil Rake`.split(/\s+/);
  const sandbox = new Sandbox({
    ".standard.yml": `plugins: [./rule.mjs]\nignore:\n  - a.rb: [${[...Object.keys(slips), ...others]}]\n`,
    ".standard_todo.yml": "ignore:\n  - a.rb: [Stlye, Lint/Viod]\n",
    "rule.mjs": teamRule("banned"),
    "a.rb": CLEAN,
    "gem/Gemfile": "",
  });
  const { stderr } = await sandbox.run("--no-cache");
  const found = Array.from(stderr.matchAll(/no rule (\S+),.* mean (\S+)\?/g), (one) =>
    one.slice(1),
  );
  expect(found).toEqual([...Object.entries(slips), ["Lint/Viod", "Lint/Void"]]);
});

test.each([lint, fix])("%o lists an unknown name under `only` in its problems", async (run) => {
  const only = ["Style/NilComparision", "Style/WhenThen", "Security"];
  expect((await run(CLEAN, { only })).problems).toEqual([
    "There is no rule Style/NilComparision. Did you mean Style/NilComparison?",
    "Style/WhenThen is decided by the formatter, whose rule is Layout/Format.",
  ]);
});
