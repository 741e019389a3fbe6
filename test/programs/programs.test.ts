// Runs programs in Ruby before and after they are formatted or fixed.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { findRules } from "../../src/check/catalogue.js";
import { fix, format } from "../../src/index.js";
import { testWithRuby } from "../ruby.js";

const folderOf = (name) => new URL(`${name}/`, import.meta.url);
const programsIn = (folder) => readdirSync(folderOf(folder)).map((name) => join(folder, name));
const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");

/** These print something else afterwards. Their rules' pages name the assumption that they break. */
const STATED_ASSUMPTIONS = {
  "assumptions/compare-with-block-single-element.rb": [
    "Performance/CompareWithBlock",
    /lone|single|one element/,
  ],
  "assumptions/regexp-match-non-string.rb": ["Performance/RegexpMatch", /string/i],
  "assumptions/string-replacement-invalid-bytes.rb": ["Performance/StringReplacement", /valid/],
};

function run(program) {
  const { status, stdout } = spawnSync("ruby", ["-W0"], { input: program, encoding: "utf8" });
  return { status, stdout };
}

const programs = [...programsIn("same-output"), ...programsIn("assumptions")];

describe("a program prints the same after formatting, and after --fix", () => {
  testWithRuby().for(programs)("%s", async (path) => {
    const program = read(path);
    const before = run(program);
    expect(before.status).toBe(0);
    expect(before.stdout).not.toBe("");
    expect(run(await format(program))).toEqual(before);
    const { text, problems } = await fix(program, { rubyVersion: 3.1 });
    expect(problems).toEqual([]);
    if (path in STATED_ASSUMPTIONS) expect(run(text)).not.toEqual(before);
    else expect(run(text)).toEqual(before);
  });
});

test.for(Object.values(STATED_ASSUMPTIONS))("%s states its assumption", ([name, assumption]) => {
  expect(findRules(name)[0].fixSafety).toMatch(assumption);
});

test.for(programsIn("tool-comments"))(
  "after --fix, %s has its comments by their code",
  async (path) => {
    const { text, problems } = await fix(read(path));
    expect(problems).toEqual([]);
    await expect(text).toMatchFileSnapshot(path.replace("tool-comments", "tool-comments-fixed"));
    expect((await fix(text)).text).toBe(text);
  },
);
