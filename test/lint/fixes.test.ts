import { expect, test } from "vitest";
import { FixExaminer } from "../../src/check/examiner.js";
import { formatOffense } from "../../src/check/offenses.js";
import { openSource } from "../../src/format/source.js";
import { settle } from "../../src/lint/fixes/settle.js";
import {
  insertAfter,
  keepOnly,
  remove,
  removeStatement,
  replace,
  soleStatement,
} from "../../src/lint/index.js";
import { inspect } from "../../src/lint/inspect.js";
import { check, renamer, rule } from "./fixtures.js";

const noBad = renamer("Team/NoBad", "bad", "good");
const fix = (code, rules, options) => check(code, rules, { fix: "safe", ...options });
const editor = (edit) =>
  rule("Team/Edit", {
    fix: "safe",
    calls: { edit: (call, { report, tree }) => report(call, "Edit.", edit(call, tree)) },
  });

test("fixes keep the byte-order mark, line ends and data", () => {
  const { output } = fix("\uFEFFbad\r\n__END__\r\nbad\n", [noBad]);
  expect(output).toBe("\uFEFFgood\r\n__END__\r\nbad\n");
});

test("offenses that are left have their new positions", () => {
  const left = renamer("Team/Left", "left", "right", { fix: "unsafe" });
  expect(fix("left; bad; left", [noBad, left]).offenses).toMatchObject([
    { corrected: true, location: { column: 7 } },
    { corrected: false, location: { column: 1 } },
    { corrected: false, location: { column: 13 }, fix: { safe: false } },
  ]);
});

test.each([
  [{ fix: "unsafe" }, {}, null],
  [{ fix: undefined }, {}, null],
  [{ fix: "unsafe" }, { fix: "unsafe" }, "good"],
  [{ tier: "advice" }, { only: [] }, null],
  [{ tier: "advice" }, { only: [], advice: true }, "good"],
  [{ tier: "advice" }, { only: ["Team"] }, "good"],
])("a rule with %o, under %o, gives %j", (fields, options, output) => {
  expect(fix("bad", [renamer("Team/NoBad", "bad", "good", fields)], options).output).toBe(output);
});

test("a fix inside another waits for the next pass", () => {
  const parentheses = (node, { report }) => {
    const isDoubled = node.parent.kind === "body" && node.parent.parent.kind === "parentheses";
    if (isDoubled || soleStatement(node).kind === "parentheses") {
      report(node, "Doubled.", keepOnly(node, soleStatement(node)));
    }
  };
  const rules = [rule("Team/Doubled", { fix: "safe", nodes: { parentheses } })];
  expect(fix("((a + b)) * c", rules).output).toBe("(a + b) * c");
});

test.each([
  ["gives invalid Ruby", "edit", (call) => replace(call, "(")],
  ["deletes a comment", "edit(1, # note\n  2)", (call) => replace(call, "x")],
  ["pulls code into a comment", "edit(1, # note\n  2).a", (call) => replace(call, "x # note")],
  ["leaves a heredoc's text as code", "edit(<<A)\ntext\nA", (call) => remove(call)],
  [
    "pushes code into a heredoc",
    "edit(<<A)\ntext\nA",
    (call) => [replace(call.name, "x"), insertAfter(call, "\ny")],
  ],
  ["swallows what follows as data", "edit", (call) => replace(call, "__END__")],
  ["changes nothing", "edit", (call) => replace(call, "edit")],
])("a fix that %s is withheld, and blocks no other", (_, code, edit) => {
  const rules = [noBad, editor(edit)];
  const { output, problems } = fix(`bad\n${code}\nbad\n`, rules);
  expect({ output, problems }).toEqual({ output: `good\n${code}\ngood\n`, problems: [] });
  const offered = check(`bad\n${code}\nbad\n`, rules).offenses.map(({ fix }) => fix !== null);
  expect(offered).toEqual([true, false, true]);
});

test("a withheld fix lets one inside it through", () => {
  expect(fix("edit(bad)", [noBad, editor((call) => replace(call, "("))]).output).toBe("edit(good)");
});

test("a fix may carry a comment or heredoc along, or remove a heredoc whole", () => {
  const rename = editor((call, { text }) =>
    replace(call, `x${text.slice(call.name.end, call.end)}`),
  );
  expect(fix("edit(<<A, # note\ntext\nA\n  1)", [rename]).output).toBe(
    "x(<<A, # note\ntext\nA\n  1)",
  );
  expect(fix("edit(<<A)\ntext\nA\nb\n", [editor(removeStatement)]).output).toBe("b\n");
});

test("a fix may change the comment or heredoc that its offense lies in", () => {
  const file = ({ comments, report }) =>
    comments.forEach((each) => report(each, "No.", remove(each)));
  const rules = [noBad, rule("Team/NoComments", { fix: "safe", file })];
  expect(fix("<<A# note\n#{bad}\nA\n", rules).output).toBe("<<A\n#{good}\nA\n");
});

test.each([
  ["a cycle", [renamer("Team/A", "a", "b"), renamer("Team/B", "b", "a")], "Team/A and Team/B"],
  ["slow growth", [renamer("Team/A", "a", "b + a")], "Team/A"],
  ["fast growth", [renamer("Team/A", "a", "[a, a, a, a]")], "Team/A"],
])("%s is reported, and leaves only the other fixes", (_, rules, names) => {
  const { output, problems } = check("bad\na\n", [noBad, ...rules], { fix: "unsafe" });
  expect(output).toBe("good\na\n");
  expect(problems).toEqual([
    `Line 2: The fixes of ${names} never settle, so they were not applied.`,
  ]);
});

function settleWith(code, print) {
  let parses = 0;
  const open = (text) => (parses++, openSource(text));
  const real = new FixExaminer([noBad], 3.1, () => false);
  const examiner = {
    rejects: (...args) => real.rejects(...args),
    try: (...args) => (parses++, real.try(...args)),
  };
  const { source, problems } = settle(() => openSource(code), {
    examiner,
    mustBeSafe: true,
    inspect: ({ tree }) => inspect(tree, [noBad], { path: "a.rb", rubyVersion: 3.1 }),
    shouldFix: () => true,
    format(source) {
      const text = print(source.input);
      return text === source.input
        ? null
        : { source: open(text), applied: [formatOffense(source, text)] };
    },
  });
  return { text: source.input, parses, problems };
}

test("fixes side by side cost one parse, and formatting one more", () => {
  const settled = settleWith("bad;bad;bad", (text) => text.replaceAll(";", "\n"));
  expect(settled).toEqual({ text: "good\ngood\ngood", parses: 2, problems: [] });
});

test("when the printer undoes a fix, the printer wins", () => {
  const print = (text) => text.replace("good", "bad").replace(";", "\n");
  const { text, problems } = settleWith("a;bad", print);
  expect(text).toBe("a\nbad");
  expect(problems).toEqual([expect.stringContaining("of Team/NoBad never settle")]);
});

test("a printer that never settles is left out, and the fixes are made", () => {
  const print = (text) => (text.includes(";") ? text.replace(";", "\n") : text.replace("\n", ";"));
  const { text, problems } = settleWith("a;bad", print);
  expect(text).toBe("a;good");
  expect(problems).toEqual([expect.stringContaining("of Layout/Format never settle")]);
});

test("the printer may make a text many times as long", () => {
  const long = `a # ${"a".repeat(30_000)}`;
  expect(settleWith("a", () => long)).toMatchObject({ text: long, problems: [] });
});
