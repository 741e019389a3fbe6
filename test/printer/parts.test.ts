import { printer } from "prettier/doc";
import { expect, test } from "vitest";
import { printerOfParts } from "../../printer/index.js";
import { descendants, parse } from "../../src/syntax/index.js";

/** Prints the first node of a kind, where nothing fits on a line. */
function print(code, kind, method = "print") {
  const tree = parse(code);
  const node = [tree.program, ...descendants(tree.program)].find((one) => one.kind === kind);
  const doc = printerOfParts(tree, { printWidth: 1, trailingComma: false })[method](node);
  return doc && printer.printDocToString(doc, { printWidth: 1, tabWidth: 2 }).formatted;
}

test.each([
  ["a( 'b',c )", "call", 'a("b", c)'],
  ["a {b}", "block", " { b }"],
  ["a {|b,c|}", "parameters", "|b, c|"],
  ["->( b,c ) {}", "parameters", "(b, c)"],
  ["def a; end", "def", null],
  ["-> {b}", "block", null],
  ["a(b: 1)", "pair", null],
  ["a", "body", null],
  ["", "program", null],
])("of %j, the %s is printed on one line as %j", (code, kind, output) => {
  expect(print(code, kind)).toBe(output);
});

test.each([
  ["{ :a => 1 }", "a:"],
  ["{ a: 1, 'b' => 2 }", ":a =>"],
  ["a in { 'b': 1 }", '"b":'],
])("the first key of %j is printed as %j", (code, key) => {
  expect(print(code, "pair", "printKey")).toBe(key);
});
