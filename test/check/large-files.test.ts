import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { MAX_SIZE } from "../../src/syntax/index.js";
import { Sandbox } from "../cli/sandbox.js";

test("a file that formatting would take past the limit on size is refused for that", async () => {
  const text = `a;b\n__END__\n`.padEnd(MAX_SIZE - 2, "x").replace("a;b", "a=b+c");
  const sandbox = new Sandbox({ "a.rb": text });
  const { code, stderr } = await sandbox.run("--fix-layout");
  expect(stderr).toContain("a.rb: Line 1: Once formatted, the file would be larger than 8 MB");
  expect([code, sandbox.read("a.rb") === text]).toEqual([2, true]);
});

const HUGE_LINE = `  p(${Array.from({ length: 400 }, (_, index) => `"😀", a${index} == nil`).join(", ")})`;

test("on a huge line, each offense has its own column, excerpt and fix", async () => {
  const sandbox = new Sandbox({ "a.rb": `${HUGE_LINE}\n` });
  const only = "--only Style/NilComparison";
  const column = Array.from(HUGE_LINE.slice(0, HUGE_LINE.indexOf("a300 ==") + 5)).length + 1;
  expect((await sandbox.run(`${only} -f clang`)).stdout).toMatch(
    new RegExp(`a\\.rb:1:${column}: .*\\n….*a300 == nil.*…\\n +\\^\\^\\n`),
  );
  expect((await sandbox.run(`${only} -f html`)).stdout).toMatch(
    /\+ …[^…]*a299 == nil[^…]*a300\.nil\?/,
  );
});

test("the offenses of one line keep the fingerprints that GitLab knows them by", async () => {
  const sandbox = new Sandbox({ "a.rb": `${HUGE_LINE}\n${HUGE_LINE.trim()}\n` });
  const issues = JSON.parse((await sandbox.run("--only Style/NilComparison -f gitlab")).stdout);
  const identity = `a.rb\0Style/NilComparison\0${HUGE_LINE.trim()}`;
  const sha = (repeat) => createHash("sha256").update(`${identity}\0${repeat}`).digest("hex");
  expect([issues[0].fingerprint, issues[799].fingerprint]).toEqual([sha(1), sha(800)]);
});
