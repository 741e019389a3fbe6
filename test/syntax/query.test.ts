import { expect, test } from "vitest";
import { applyEdits, toFix } from "../../src/lint/fixes/edits.js";
import * as lint from "../../src/lint/index.js";
import { read } from "../lint/fixtures.js";

const first = (code) => read(code).first;
const edited = (code, edits) => applyEdits(code, toFix(edits, true).edits);

/** The predicate holds for the first list of snippets, and not for the second. */
function sorts(name, predicate, yes, no) {
  test.each(yes)(`${name}: %j`, (code) => expect(predicate(read(code))).toBe(true));
  test.each(no)(`not ${name}: %j`, (code) => expect(predicate(read(code))).toBe(false));
}

sorts(
  "File.read with one or two arguments",
  ({ first }) => lint.isCall(first, "read", { receiver: "File", arguments: [1, 2], block: false }),
  ["File.read(a)", "::File&.read a, b"],
  ["File.read", "My::File.read(a)", "a::File.read(a)", "read(a)", "File.read(a) { b }", "1"],
);

sorts(
  "used",
  ({ here }) => lint.isValueUsed(here),
  [
    "a = (b; HERE)",
    "def a = b ? HERE : c",
    "a { b && HERE }",
    "HERE && b",
    "a while HERE",
    "def a; b; rescue; HERE; end",
    "begin; rescue HERE; end",
  ],
  [
    "HERE",
    "a && HERE",
    "def a; HERE; b; end",
    "a = while b do HERE end",
    "def a; ensure; HERE; end",
    "def a; HERE; rescue; else; b; end",
    "class A; HERE; end",
  ],
);

sorts(
  "the result",
  ({ here }) => lint.isImplicitResult(here),
  ["def a; case b; when c then HERE; end; end", "a { HERE }"],
  ["def a = b(HERE)", "def a; HERE; b; end", "HERE"],
);

sorts(
  "a condition",
  ({ here }) => lint.isCondition(here),
  ["a if (HERE)", "a until HERE"],
  ["HERE if a", "a if HERE && b"],
);

sorts(
  "a target",
  ({ here }) => lint.isTarget(here.parent),
  ["HERE.a += 1", "b, *HERE.a = c"],
  ["b += HERE.a", "b(*HERE.a)"],
);

sorts(
  "the same",
  ({ first }) => lint.isSame(...first.elements) && lint.findRepeats(first.elements).length === 1,
  [
    `[a.b('c'), a::b("\\x63")]`,
    "[{ a: 1_0 }, { :a => 10 }]",
    "[(a and b), (a && b)]",
    "[/a/mi, %r{a}im]",
  ],
  [],
);

test.each([
  "[a.b, a&.b]",
  "[a(b), b.a]",
  "[(a..), (..a)]",
  "[A, ::A]",
  "[:a, 'a']",
  "[9007199254740992, 9007199254740993]",
  "[super, super()]",
  "[(a if b), (a unless b)]",
  "[(a if b), (if a then b end)]",
  "[proc { |a| }, proc { |a,| }]",
  "[<<`A`, <<A]\n#{a}\nA\n#{a}\nA\n",
  "[<<~A, <<A]\n  #{a}\nA\n  #{a}\nA\n",
])("not the same: %j", (code) => {
  const { elements } = first(code);
  expect([lint.isSame(...elements), lint.findRepeats(elements)]).toEqual([false, []]);
});

test("the statements beside one", () => {
  const { here } = read("a; HERE; b");
  expect([lint.previousStatement(here).method, lint.nextStatement(here).method]).toEqual([
    "a",
    "b",
  ]);
  expect(lint.previousStatement(lint.previousStatement(here))).toBeNull();
});

test.each([
  ["a { |b, c| }", ["b", "c"]],
  ["a { }", []],
  ["a { it }", ["it"]],
  ["a { _2 }", ["_1", "_2"]],
  ["a { |b, (c, d)| }", null],
  ["a { |b,| }", null],
])("the parameters of %s are %j", (code, names) => {
  expect(lint.blockParameterNames(first(code).block)).toEqual(names);
});

test.each([
  ["a + b", "HERE.c", true],
  ["a + b", "HERE - c", false],
  ["a + b", "c - HERE", true],
  ["a / b", "c + HERE", false],
  ["a ** b", "HERE ** c", true],
  ["a != b", "HERE == c", true],
  ["a || b", "c && HERE", true],
  ["a || b", "!HERE", true],
  ["a || b", "c(HERE)", false],
  ["a and b", "c = HERE", true],
  ["a and b", "c if HERE", false],
  ["a b", "c ? HERE : d", true],
  ["a ? b : c", "HERE ? d : e", true],
  ["a if b", "HERE", false],
  ["-1", "HERE ** 2", true],
  ["-1", "HERE.abs", false],
  ["a do b end", "c d, HERE", true],
  ["a do b end", "c(d, HERE)", false],
])("`%s` in `%s` needs parentheses: %s", (expression, place, needed) => {
  expect(lint.needsParentheses(first(expression), read(place).here)).toBe(needed);
});

test.each([
  ["a\n  HERE\nb\n", "a\nb\n"],
  ["  HERE # note\n", "  # note\n"],
  ["a; HERE; b", "a; b"],
  ["a; HERE # note", "a # note"],
  ["a { HERE }", "a { }"],
  ["if a; HERE end", "if a; end"],
])("removing the statement from %j", (code, expected) => {
  const { here, tree } = read(code);
  expect(edited(code, lint.removeStatement(here, tree))).toBe(expected);
});

test.each([
  ["a(HERE, b)", "a(b)"],
  ["a b, HERE", "a b"],
  ["a.b(HERE,) { c }", "a.b { c }"],
  ["a HERE", "a()"],
  ["super(HERE)", "super()"],
  ["a[HERE]", "a[]"],
])("removing the argument from %j", (code, expected) => {
  const { here, first } = read(code);
  expect(edited(code, lint.removeArgument(first, here))).toBe(expected);
});

test.each([
  ["a.b(c) { d }", "a.b(c)"],
  ["a.b c do d end", "a.b c"],
  ["super { d }", "super"],
])("%s without its block", (code, expected) => {
  const { first, tree } = read(code);
  expect(lint.textOf(lint.withoutBlock(first), tree)).toBe(expected);
});

test.each(["a?", "[]=", "@a", "é", "a b", "1a", "", '"#{a}\\\n\0', "!@"])(
  "the source for %j reads back",
  (value) => {
    const sources = [lint.stringSource(value), lint.symbolSource(value)];
    expect(sources.map((source) => lint.literalText(first(source)))).toEqual([value, value]);
  },
);
