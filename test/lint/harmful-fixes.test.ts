import { describe, expect, test } from "vitest";
import { toFix } from "../../src/lint/fixes/edits.js";
import { touchesHeredoc } from "../../src/lint/fixes/harm.js";
import { insertAfter, insertBefore, remove, replace } from "../../src/lint/index.js";
import { check, read, renamer, rule } from "./fixtures.js";

const fix = (code, rules, options) => check(code, rules, { fix: "safe", ...options });
const editor = (edit, name = "Team/Edit") =>
  rule(name, {
    fix: "safe",
    calls: { edit: (call, { report, tree }) => report(call, "Edit.", edit(call, tree)) },
  });

/** Reports the call `edit`, and replaces the first `from` in the file, wherever that is. */
const replacing = (from, to) =>
  editor((call, { text }) => {
    const start = text.indexOf(from);
    return [replace(call.name, "done"), { start, end: start + from.length, text: to }];
  });

describe("fixes that touch", () => {
  const unwrap = rule("Team/Unwrap", {
    fix: "safe",
    file({ tree: { text }, report }) {
      // Either space may go, but with both gone the two words are one.
      const start = text.indexOf("  ");
      if (start < 0) return;
      for (const range of [start, start + 1].map((at) => ({ start: at, end: at + 1 }))) {
        report(range, "Spare.", remove(range));
      }
    },
  });

  test("are not made together", () => {
    expect(fix("puts  a\n", [unwrap]).output).toBe("puts a\n");
  });

  test("are each offered", () => {
    expect(check("puts  a\n", [unwrap]).offenses.map(({ fix }) => fix?.safe)).toEqual([true, true]);
  });
});

test("the edits of a fix may come in any order, and may touch", () => {
  const edit = (call) => [insertAfter(call, ")"), replace(call, "b"), insertBefore(call, "a(")];
  expect(fix("edit", [editor(edit)]).output).toBe("a(b)");
});

test.each([
  ["overlap", (call) => [replace(call, "a"), replace(call.name, "b")], "overlap"],
  ["end past the text", ({ start }) => ({ start, end: 5, text: "" }), "not part of the text"],
  ["run backwards", () => ({ start: 2, end: 1, text: "a" }), "not part of the text"],
])("edits that %s are the rule's failure", (_, edit, cause) => {
  expect(fix("edit", [editor(edit)])).toMatchObject({
    output: null,
    problems: [expect.stringContaining(cause)],
  });
});

test.each([
  ["edits a comment", "edit # note\n", "note", "not"],
  ["drops one of two equal comments", "edit # note\nb # note\n", "# note", "'# note'.then"],
  ["drops the second of two comments", "edit\n# one\n# two\n", "# one\n# two", "# one"],
  ["edits a heredoc", "edit\na(<<A)\ntext\nA\n", "text", "other"],
  ["edits one of two equal heredocs", "edit\na(<<A, <<B)\ntext\nA\ntext\nB\n", "text", "b"],
  ["swaps a heredoc for another", "edit\na(<<A)\ntext\nA\n", "<<A)\ntext\nA", "<<B)\nother\nB"],
  ["edits around an interpolation", "edit\na(<<A)\n#{b} text\nA\n", "text", "other"],
  ["edits the data", "edit\n__END__\ntext\n", "text", "other"],
  ["makes a flip-flop", "edit\na if b\n", "b", "b..c"],
  ["makes a match against $_", "edit\na if b\n", "b", "/b/"],
  ["makes a loop test last", "edit\na while b\n", "a", "begin; a; end"],
])("a fix that %s elsewhere is withheld", (_, code, from, to) => {
  expect(fix(code, [replacing(from, to)])).toMatchObject({
    output: null,
    offenses: [{ fix: null, corrected: false }],
    problems: [],
  });
});

test.each([
  ["trims a comment", "edit # note  \n", "# note  ", "# note"],
  ["adds a comment", "edit\nb\n", "b", "b # note"],
  ["edits an interpolation", "edit\na(<<A)\n#{b} text\nA\n", "b", "c"],
  ["removes a heredoc whole", "edit\na(<<A)\ntext\nA\nb\n", "a(<<A)\ntext\nA\n", ""],
  ["leaves a flip-flop as it is", "edit\na if b..c\n", "a", "d"],
  ["makes a plain range, regexp or loop", "edit\na\n", "a", "b(1..2, /c/) while d"],
])("a fix that %s is made", (_, code, from, to) => {
  expect(fix(code, [replacing(from, to)]).output).toBe(
    code.replace("edit", "done").replace(from, to),
  );
});

test.each([
  ["opener", (heredoc) => heredoc],
  ["text", (heredoc) => heredoc.content],
])("an offense at a heredoc's %s may change its text", (_, placeOf) => {
  const heredoc = (node, { report, text }) => {
    if (text(node.content) === "old\n")
      report(placeOf(node), "Old.", replace(node.content, "new\n"));
  };
  const rules = [rule("Team/Text", { fix: "safe", nodes: { heredoc } })];
  expect(fix("a(<<A)\nold\nA\n", rules).output).toBe("a(<<A)\nnew\nA\n");
});

test("a few harmful fixes of a rule do not cost it its harmless ones", () => {
  const rules = [editor((call) => replace(call, call.open ? "(" : "done"))];
  expect(fix("edit()\nedit()\nedit\nedit()\nedit\n", rules).output).toBe(
    "edit()\nedit()\ndone\nedit()\ndone\n",
  );
});

test("a rule whose fixes keep doing harm has the rest withheld, and other rules go on", () => {
  const rules = [
    editor((call) => replace(call, call.open ? "(" : "done")),
    renamer("Team/NoBad", "bad", "good"),
  ];
  const harmful = "edit()\n".repeat(30);
  expect(fix(`${harmful}edit\nbad\n`, rules).output).toBe(`${harmful}edit\ngood\n`);
});

test("a cycle blames only the rules in it, by name", () => {
  const rules = [
    renamer("Team/First", "first", "c"),
    renamer("Team/C", "c", "b"),
    renamer("Team/B", "b", "a"),
    renamer("Team/A", "a", "c"),
    renamer("Team/Unsafe", "risky", "other", { fix: "unsafe" }),
  ];
  expect(fix("risky\nfirst\n", rules)).toMatchObject({
    output: "risky\nc\n",
    problems: [
      "Line 2: The fixes of Team/A and Team/B and Team/C never settle, so they were not applied.",
    ],
  });
});

test("a short file may grow many times over", () => {
  const long = `"${"a".repeat(500)}"`;
  expect(fix("a", [renamer("Team/A", "a", long)])).toMatchObject({ output: long, problems: [] });
});

test("fixes are made in the order of their edits, not of their offenses", () => {
  const crossed = rule("Team/Crossed", {
    fix: "safe",
    file({ tree, report }) {
      const [first, second] = tree.program.body.statements;
      if (tree.text !== "a\nb\n") return;
      report(first, "First.", replace(second, "two"));
      report(second, "Second.", replace(first, "one"));
    },
  });
  expect(fix("a\nb\n", [crossed]).output).toBe("one\ntwo\n");
});

test("a fix inside the second of two others waits for it", () => {
  const rules = [editor((call) => replace(call, "done")), renamer("Team/NoBad", "bad", "good")];
  expect(fix("bad\nedit(bad)\n", rules).offenses.map(({ rule }) => rule)).toEqual([
    "Team/NoBad",
    "Team/Edit",
  ]);
});

test.each([
  ["no edits", () => []],
  ["an empty edit", (call) => insertAfter(call, "")],
])("a fix with %s is none", (_, edit) => {
  expect(check("edit", [editor(edit)]).offenses).toMatchObject([{ fix: null }]);
});

test("a fix is made though one of its edits changes nothing", () => {
  const edit = (call) => [replace(call.name, "done"), replace(call.open, "(")];
  expect(fix("edit()", [editor(edit)]).output).toBe("done()");
});

test("a fix may not uncover a loop that tests last", () => {
  const edit = (call) => replace(call, "begin; a; end");
  expect(fix("edit while b", [editor(edit)]).output).toBeNull();
});

test("a rule's first report of a place counts", () => {
  const edit = (call, { report }) => ["First.", "Second."].forEach((text) => report(call, text));
  expect(check("edit", [rule("Team/Twice", { calls: { edit } })]).offenses).toMatchObject([
    { message: "First." },
  ]);
});

test.each([
  [new Error("Oops"), "Oops"],
  ["a mere string", "a mere string"],
])("a rule that throws %s is named with it", (thrown, cause) => {
  const edit = () => {
    throw thrown;
  };
  expect(check("\nedit", [rule("Team/Edit", { calls: { edit } })]).problems).toEqual([
    `Line 2: The rule Team/Edit failed: ${cause}`,
  ]);
});

test("a fix may change neither the data nor one of two equal comments, however far it reaches", () => {
  const all = (text) => editor((_, tree) => ({ start: 0, end: tree.text.length, text }));
  expect(fix("edit\n__END__\nold\n", [all("a\n__END__\nnew\n")]).output).toBeNull();
  expect(fix("edit # note\nb # note\n", [all("a # note\nb\n")]).output).toBeNull();
  expect(fix("edit # note\nb # note\n", [all("a # note\nb # note\n")]).output).not.toBeNull();
});

test.each([
  ["before its opener's line", { start: 5, end: 5, text: "#" }],
  ["right below its terminator", { start: 19, end: 19, text: "c" }],
])("an edit %s touches a heredoc", (_, edit) => {
  const { tree } = read("edit\na(<<A)\ntext\nA\nb\n");
  expect(touchesHeredoc(tree, [edit])).toBe(true);
});

test("an edit on another line touches no heredoc", () => {
  const { tree } = read("edit\na(<<A)\ntext\nA\n");
  expect(touchesHeredoc(tree, [{ start: 0, end: 4, text: "" }])).toBe(false);
});

test("no edits make no fix", () => {
  expect(toFix([], true)).toBeNull();
});
