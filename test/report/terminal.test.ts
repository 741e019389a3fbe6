import { stripVTControlCharacters } from "node:util";
import { afterEach, expect, test, vi } from "vitest";
import { FILES, offense, render, SAFE } from "./samples.js";

const onTerminal = (offenses, options = {}) =>
  render("standard", [{ path: "a.rb", offenses }], { columns: 60, ...options });

async function frameOf(sourceLine, marked) {
  return (await onTerminal([offense("Style/Not", 7, sourceLine, marked)])).split("\n").slice(1, 3);
}

afterEach(() => vi.restoreAllMocks());

test("shows frames, and ends with what --fix would mend", async () => {
  const plain = await render("standard", FILES, { columns: 80 });
  await expect(plain).toMatchFileSnapshot("expected/terminal.txt");
  const colored = await render("standard", FILES, { columns: 80, color: true });
  expect(colored).not.toBe(plain);
  expect(stripVTControlCharacters(colored)).toBe(plain);
});

test("is silent on clean code, and counts what it fixed", async () => {
  expect(await onTerminal([])).toBe("");
  const fixed = offense("Style/Not", 1, "not a", "not", { fix: SAFE, corrected: true });
  expect(await onTerminal([fixed], { fix: "safe" })).toBe("Fixed 1 offense.\n");
});

test("frames only the first twenty offenses", async () => {
  const text = await onTerminal(Array(25).fill(offense("Style/Not", 1, "not a", "not")));
  expect(text.match(/Style\/Not:/g)).toHaveLength(25);
  expect(text.match(/\^{3}/g)).toHaveLength(20);
});

test("carets stand under the offense after tabs and wide characters", async () => {
  expect(await frameOf('\t"🎉日" and b', "and")).toEqual([
    '    7 │   "🎉日" and b',
    "      │          ^^^",
  ]);
});

test("a long line is cut around the offense", async () => {
  const [code, carets] = await frameOf(`${"a".repeat(500)} and ${"b".repeat(500)}`, "and");
  expect(code).toMatch(/│ …a+ and b+…$/);
  expect(code).toHaveLength(60);
  expect(carets.indexOf("^^^")).toBe(code.indexOf("and"));
});

test("only a long run draws a progress bar, and erases it", async () => {
  const files = Array(4).fill({ path: "a.rb", offenses: [] });
  let now = 0;
  let step = 1;
  vi.spyOn(Date, "now").mockImplementation(() => (now += step));
  expect(await render("standard", files, { columns: 19 })).toBe("");
  step = 300;
  expect((await render("standard", files, { columns: 19 })).split("\r\x1b[K")).toEqual([
    "",
    "████░░░░ 2/4 files",
    "██████░░ 3/4 files",
    "",
  ]);
});
