import { printer } from "prettier/doc";
import { expect, test } from "vitest";
import { printTree } from "../../printer/index.js";
import { parse } from "../../src/syntax/index.js";

function print(tree, keepAsTyped = []) {
  const doc = printTree(tree, { printWidth: 80, trailingComma: false, keepAsTyped });
  return printer.printDocToString(doc, { printWidth: 80, tabWidth: 2 }).formatted;
}

function keeping(text, part) {
  const start = text.indexOf(part);
  return print(parse(text), [{ start, end: start + part.length }]);
}

test("keeps a statement and formats its neighbours", () => {
  const text = "def a\n      b( 'c' )\nd( 'e' )\nend\n";
  expect(keeping(text, "b( 'c' )")).toBe(`def a\n  b( 'c' )\n  d("e")\nend\n`);
});

test("keeps the outermost statement that the range covers", () => {
  const kept = "if  a # why\n      b( 1 )  \n\n\n end";
  expect(keeping(`${kept}\nc( 2 )\n`, kept)).toBe(`${kept}\nc(2)\n`);
});

test("keeps the heredoc that a kept statement opens, after its comment", () => {
  const text = "a  <<~A,  'b' # note\n  c  \nA\nd( 1 )\n";
  expect(keeping(text, "a  <<~A,  'b'")).toBe("a  <<~A,  'b' # note\n  c  \nA\nd(1)\n");
});

test("does not repeat the body of a heredoc that another statement opens", () => {
  const kept = "b( 1,\nbody\nA\n 2 )";
  expect(keeping(`a(<<A); ${kept}\n`, kept)).toBe("a(<<A)\nbody\nA\nb( 1,\n 2 )\n");
});

test("prints a verbatim node as typed, with its comments", () => {
  const tree = parse("a( 1, # one\n 2 )\nb( 3 )\n");
  Object.assign(tree.program.body.statements[0], { kind: "verbatim", children: [] });
  expect(print(tree)).toBe("a( 1, # one\n 2 )\nb(3)\n");
});

test("keeps a heredoc whose body lies inside the kept statement once", () => {
  const kept = "a( <<A,\nbody\nA\n  1,\n 2 )";
  expect(keeping(`b(<<B)\nearlier\nB\n${kept}\n`, kept)).toBe(`b(<<B)\nearlier\nB\n${kept}\n`);
});

test("keeps the heredoc that the last line of a kept statement opens", () => {
  const kept = "a( 1,\n  <<A )";
  expect(keeping(`${kept}\nbody\nA\nb( 2 )\n`, kept)).toBe(`${kept}\nbody\nA\nb(2)\n`);
});

test("a kept statement's comments do not cost the statement around it its layout", () => {
  const kept = "b( 1, # one\n 2 )";
  expect(keeping(`def  a\n${kept}\nend\n`, kept)).toBe(`def a\n  ${kept}\nend\n`);
});

test.each(["if a\n  b\nend\n", "if a\n  b\nelse\n  c\nend\n"])(
  "a verbatim node may be anything, so %j keeps its form around one",
  (text) => {
    const tree = parse(text);
    Object.assign(tree.program.body.statements[0].body.statements[0], { kind: "verbatim" });
    expect(print(tree)).toBe(text);
  },
);
