import { describe, expect, test } from "vitest";
import {
  GrammarError,
  LimitError,
  MAX_CHAIN,
  MAX_NESTING,
  descendants,
  parse,
  stringValue,
  walk,
} from "../../src/syntax/index.js";

const first = (text) => parse(text).program.body.statements[0];
const all = (text, kind) => descendants(parse(text).program).filter((node) => node.kind === kind);

describe("calls", () => {
  test.each([
    ["a&.b(c)", "method", "b", "b", 1],
    ["a.(c)", "method", "call", "", 1],
    ["a + c", "binary", "+", "+", 1],
    ["-a", "unary", "-@", "-", 0],
    ["not a", "unary", "!", "not", 0],
    ["a[c]", "index", "[]", "[c]", 1],
    ["a.b = v", "setter", "b=", "b", 1],
    ["a[c] = v", "indexSetter", "[]=", "[c]", 2],
  ])("%s", (text, form, method, name, count) => {
    const call = first(text);
    expect(call).toMatchObject({ kind: "call", form, method, name: { text: name } });
    expect(call.arguments).toHaveLength(count);
  });
});

describe("locals", () => {
  test("a block shares the variables around it, and a def does not", () => {
    const text = "a = 1; b { a }; b { |a| a }; def c = a";
    const [outer, shadowing] = all(text, "local");
    expect(all(text, "local")).toHaveLength(2);
    expect(outer.variable).toMatchObject({ declaration: { start: 0 }, scope: { kind: "program" } });
    expect(shadowing.variable.declaration.kind).toBe("parameter");
  });

  test("a name is a call until Ruby has seen it assigned", () => {
    expect(first("a if a = 1").body.statements[0].kind).toBe("call");
    expect(first("a = 1 if a").condition.kind).toBe("local");
  });

  test("a block knows its implicit parameters", () => {
    const blocks = all("a { it }; a { _2 }; a { b { it } }", "block");
    expect(blocks.map((block) => block.implicit)).toEqual(["it", "numbered", null, "it"]);
  });
});

describe("values", () => {
  test.each([
    ["?\\C-a", "\x01"],
    [':"a\\u{62 63}"', "abc"],
    ["'a' \"\\x62\"", "ab"],
    ["<<~A\n  a\n\n    b\\t\nA", "a\n\n  b\t\n"],
    ["<<~'A'\n\ta\\t\n        b\nA", "a\\t\nb\n"],
    ['"a#{b}"', null],
  ])("%j", (text, value) => {
    expect(stringValue(first(text))).toBe(value);
  });

  test("words are split at white space that is not escaped", () => {
    expect(first("%W[\n \\t\n \\u3000 a\\ b c#{d}e ]").elements.map(stringValue)).toEqual([
      "\t",
      "\u3000",
      "a b",
      null,
    ]);
    expect(first("%i[a\\n b\\]]").elements.map(stringValue)).toEqual(["a\\n", "b]"]);
  });

  test.each([
    ["-0x1e", "integer", -30],
    ["0_17", "integer", 15],
    ["0d19", "integer", 19],
    ["1_0e-1", "float", 1],
    ["1.5r", "rational", 1.5],
    ["2ri", "imaginary", 2],
  ])("%s", (text, kind, value) => {
    expect(first(text)).toMatchObject({ kind, text, value });
  });

  test("a range is a flip-flop only where it is tested", () => {
    expect(all("a(b..c) if d && (e..f)", "range").map((range) => range.flipFlop)).toEqual([
      false,
      true,
    ]);
  });
});

test("a heredoc owns its body", () => {
  const text = "a(<<~A, <<B)\n  one\n  A\nB\n";
  const slice = ({ start, end }) => text.slice(start, end);
  const ranges = parse(text).heredocs.map((heredoc) =>
    [heredoc, heredoc.content, heredoc.terminator].map(slice),
  );
  expect(ranges).toEqual([
    ["<<~A", "  one\n", "  A"],
    ["<<B", "", "B"],
  ]);
});

test("a statement that the grammar cannot read can be left verbatim", () => {
  const text = "a\nb = %=c=\nd\n";
  expect(() => parse(text)).toThrow(GrammarError);
  const { statements } = parse(text, { verbatim: [{ start: 2, end: 10 }] }).program.body;
  expect(statements).toMatchObject([
    { kind: "call" },
    { kind: "verbatim", start: 2, end: 10 },
    { kind: "call" },
  ]);
});

describe("limits", () => {
  test.each([
    ["a sum", `1${" + 1".repeat(10_000)}`, 10_000],
    ["a chain", `1${".a".repeat(10_000)}`, 10_000],
    ["elsifs", `if 1\n${"elsif a\n".repeat(10_000)}end`, 10_000],
  ])("%s can be long", (_, text, calls) => {
    expect(all(text, "call")).toHaveLength(calls);
  });

  test.each([
    ["arrays", "[".repeat(MAX_NESTING + 1) + "]".repeat(MAX_NESTING + 1)],
    ["negations", `${"!".repeat(MAX_NESTING + 1)}a`],
    ["links", `a${".b".repeat(MAX_CHAIN + 1)}`],
  ])("too many %s are refused", (_, text) => {
    expect(() => parse(text)).toThrow(LimitError);
  });
});

test("walk skips the children of a node when asked, and still leaves it", () => {
  const events = [];
  walk(
    first("[[1], 2]"),
    (node) => events.push(`+${node.start}`) && node.start !== 1,
    (node) => events.push(`-${node.start}`),
  );
  expect(events).toEqual(["+0", "+1", "-1", "+6", "-6", "-0"]);
});
