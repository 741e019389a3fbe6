import { expect, test } from "vitest";
import { allRules, explainRule, findRules } from "../../src/check/catalogue.js";
import { replace } from "../../src/lint/index.js";
import { check, renamer, rule } from "./fixtures.js";

const noBad = renamer("Team/NoBad", "bad", "good");
const names = ({ offenses }) =>
  offenses.map(({ rule }) => rule).filter((name) => /^Team/.test(name));

test("columns count characters, and offsets skip the byte-order mark and CRs", () => {
  const [offense] = check('\uFEFFa\r\n["😀", bad(\r\n  1)]\r\n', [noBad]).offenses;
  expect(offense.location).toEqual({ line: 2, column: 7, lastLine: 3, lastColumn: 4, length: 9 });
  expect(offense.range.start).toBe(9);
  expect(offense.sourceLine).toBe('["😀", bad(');
});

test("a rule reports a range once", () => {
  const report = (call, context) => context.report(call, "Twice.");
  const twice = rule("Team/Twice", { calls: { a: report }, nodes: { call: report } });
  expect(check("a", [twice]).offenses).toHaveLength(1);
});

test("a method named like a property of every object finds no handler", () => {
  expect(check("constructor; toString", [noBad])).toEqual({
    offenses: [],
    output: null,
    problems: [],
  });
});

test.each([
  ["throws", (call) => call.receiver.kind, /null/],
  ["reports no range", (call, { report }) => report({}, "No."), /not part of the text/],
  [
    "overlaps its edits",
    (call, { report }) => report(call, "No.", [replace(call, "x"), replace(call, "y")]),
    /overlap/,
  ],
])("a rule that %s is one problem, and the others go on", (_, a, cause) => {
  const result = check("bad\na\na\nbad", [rule("Team/Broken", { calls: { a } }), noBad]);
  expect(names(result)).toEqual(["Team/NoBad", "Team/NoBad"]);
  expect(result.problems).toEqual([expect.stringMatching(/^Line 2: The rule Team\/Broken failed/)]);
  expect(result.problems[0]).toMatch(cause);
});

test("an analysis runs once for each file", () => {
  let runs = 0;
  const analysis = () => runs++;
  const fields = { nodes: { call: (_, { analyze }) => analyze(analysis) } };
  const rules = [rule("Team/A", fields), rule("Team/B", fields)];
  check("a; b", rules);
  check("c", rules);
  expect(runs).toBe(2);
});

test.each([
  [{ paths: /^app\//g }, { path: "app/a.rb" }, 1],
  [{ paths: /^app\// }, { path: "lib/a.rb" }, 0],
  [{ excludedPaths: /^db\// }, { path: "db/a.rb" }, 0],
  [{ minRuby: 3.1, maxRuby: 3.1 }, {}, 1],
  [{ minRuby: 3.2 }, {}, 0],
  [{ maxRuby: 3.0 }, {}, 0],
  [{ tier: "named" }, { only: [] }, 0],
  [{ tier: "named" }, { only: ["Team"] }, 1],
  [{ tier: "advice" }, { only: [] }, 1],
  [{ aliases: ["Old/Name"] }, { only: ["Old/Name"] }, 1],
  [{ aliases: ["Old/Name"] }, { except: ["Old/Name"] }, 0],
  [{}, { except: ["Team"] }, 0],
  [{}, { except: ["Tea", "Unknown/Name"] }, 1],
])("a rule with %o, under %o, has %i offenses", (fields, options, count) => {
  const rules = [renamer("Team/NoBad", "bad", "good", fields)];
  expect(names(check("bad", rules, options))).toHaveLength(count);
});

test("invalid Ruby is one fatal offense, whatever is selected", () => {
  const { offenses, output } = check("bad\nx = )\n", [noBad], { except: ["Lint"], fix: "safe" });
  expect(offenses).toMatchObject([
    { rule: "Lint/Syntax", severity: "fatal", location: { line: 2 } },
  ]);
  expect(output).toBeNull();
});

test("a long chain does not overflow the stack", () => {
  expect(names(check(`bad${".b".repeat(9000)}`, [noBad], { only: [] }))).toHaveLength(1);
});

test("the catalogue finds rules by name and department, and explains them", () => {
  const [found] = findRules("Team", [noBad]);
  expect(explainRule(found)).toContain("# Team/NoBad\n\nWhy.\n");
  expect(findRules("Layout/Format")).toHaveLength(1);
  expect(findRules("No/Such")).toEqual([]);
});

test("a page shortens a long example", () => {
  const bad = ["def a", ...Array(30).fill("  b"), "end"].join("\n");
  expect(explainRule({ ...noBad, bad })).toContain(
    "def a\n  b\n  b\n  # … 27 more lines\n  b\nend",
  );
});

test.each([
  [{ name: "Style/NilComparison" }, "is taken"],
  [{ aliases: ["Style"] }, "is taken"],
  [{ name: "plain" }, "Department/Name"],
  [{ tier: "always" }, "`tier`"],
  [{ why: undefined }, "`why` is missing"],
  [{ paths: "app/**" }, "RegExp"],
  [{ calls: undefined }, "needs a handler"],
  [{ name: "Team" }, "Department/Name"],
  [{ name: "team/Mine" }, "Department/Name"],
  [{ name: "Team/mine" }, "Department/Name"],
  [{ name: "Our Team/Mine" }, "Department/Name"],
  [{ name: "Team/No Bad" }, "Department/Name"],
  [{ fix: true }, "`fix`"],
  [{ severity: "loud" }, "`severity` must be one of info, refactor"],
  [{ bad: "" }, "`bad` is missing"],
  [{ good: ["good"] }, "`good` is missing"],
  [{ excludedPaths: "db/**" }, "`excludedPaths` must be a RegExp"],
  [{ rewrites: "bad" }, "`rewrites` must be a list"],
  [{ rewrites: ["bad", 1] }, "`rewrites` must be a list"],
  [{ aliases: "Old/Name" }, "`aliases` must be a list"],
  [{ nodes: { call: "check" } }, "must be a function"],
  [{ file: "check" }, "must be a function"],
])("a team's rule with %o is refused", (fields, reason) => {
  expect(() => allRules([{ ...noBad, ...fields }])).toThrow(reason);
});

test("two of a team's rules cannot share a name", () => {
  const other = renamer("Team/Other", "a", "b", { aliases: ["Team/NoBad"] });
  expect(() => allRules([noBad, other])).toThrow("Team/Other cannot be used. The name Team/NoBad");
});

test("a page states all that the rule says of itself, and no more", () => {
  const fields = {
    ...{ tier: "advice", minRuby: 3, maxRuby: 3.2, paths: /^a/, excludedPaths: /b$/ },
    ...{
      aliases: ["Old/A", "Old/B"],
      example: { path: "a.rb" },
      fixSafety: "Safe.",
      differs: "Less.",
    },
  };
  expect(explainRule({ ...noBad, ...fields }).split(/\n+/)).toEqual([
    ...["# Team/NoBad", "Why.", "- Tier: advice, which is counted and does not fail the run"],
    ...[
      "- Severity: refactor",
      "- Fix: safe, with `--fix`",
      "- From Ruby: 3.0",
      "- Up to Ruby: 3.2",
    ],
    ...["- Paths: `/^a/`", "- Excluded paths: `/b$/`", "- Also named: Old/A, Old/B"],
    ...["## Bad (in `a.rb`)", "```ruby", "bad", "```", "## Good", "```ruby", "good", "```"],
    ...["## Fix safety", "Safe.", "## Difference from RuboCop", "Less.", ""],
  ]);
  expect(explainRule({ ...noBad, fix: undefined })).toMatch(
    /- Fix: none\n\n## Bad\n[^#]*## Good[^#]*$/,
  );
});
