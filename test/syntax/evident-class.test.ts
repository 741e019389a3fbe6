import { expect, test } from "vitest";
import { evidentClassOf, findNode, isCall } from "../../src/syntax/query/index.js";
import { read } from "../lint/fixtures.js";

test.each([
  ["show([1])", "Array"],
  ["show((1..2))", "Range"],
  ['show("#{a}".dup)', "String"],
  ["show(line.split.map(&:strip).sort)", "Array"],
  ["show(Array(a))", "Array"],
  ["show(Hash.new(0))", "Hash"],
  ["show(instance_method(:a))", "UnboundMethod"],
  ["a = []; a = b.to_a; each { show(a) }", "Array"],
  ["def f(*a) = show(a)", "Array"],
  ["def f(**a) = show(a)", "Hash"],
  ["module M; A = Regexp.union(b).freeze; def f = show(A); end", "Regexp"],
  ["show(a.sort)", null],
  ["show(a&.to_a)", null],
  ["show(a.lines { 1 })", null],
  ["show(Integer(a, exception: false))", null],
  ["def f(a = []) = show(a)", null],
  ["def f(*a); a = b; show(a); end", null],
  ["a = []; show(a); a = {}", null],
  ["a = []; each { a, b = c }; show(a)", null],
  ["a = [] if b; show(a)", null],
  ["a = a; show(a)", null],
  ["A = B; B = A; show(A)", null],
  ["A = b && /c/; show(A)", null],
  ["module M; A = /b/; end; show(A)", null],
  ["A = /b/; show(M::A)", null],
])("the evident class of what %j shows", (code, name) => {
  const call = findNode(read(code).tree.program, (node) => isCall(node, "show"));
  expect(evidentClassOf(call.arguments[0])).toBe(name);
});
