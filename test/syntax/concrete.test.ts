import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { Language, Parser } from "web-tree-sitter";
import { parseConcrete } from "../../src/syntax/concrete/parser.js";
import { GrammarError } from "../../src/syntax/index.js";

const programs = readFileSync(new URL("constructs.txt", import.meta.url), "utf8")
  .split("\n")
  .map((line) => `${line.replaceAll("⏎", "\n")}\n`);

test("the copy from wasm memory holds what tree-sitter's cursor reports", async () => {
  const grammar = createRequire(import.meta.url).resolve("tree-sitter-ruby/tree-sitter-ruby.wasm");
  const parser = new Parser().setLanguage(await Language.load(readFileSync(grammar)));
  // Long gaps and long leaves do not fit the inline form of a subtree.
  for (const text of [...programs, `a${" ".repeat(300)}.${"b".repeat(300)}\n`]) {
    const tree = parser.parse(text);
    const copy = parseConcrete(text);
    expect(copy.errorAt !== null, text).toBe(tree.rootNode.hasError);
    if (!tree.rootNode.hasError) {
      const roots = [...copy.root.children, ...copy.comments, ...copy.heredocBodies];
      expect(roots.flatMap(listCopy).sort(), text).toEqual(listCursor(tree.walk()).sort());
    }
    tree.delete();
  }
});

test("a trap in the scanner does not break the next parse", () => {
  const tag = "A".repeat(256);
  expect(() => parseConcrete(`<<${tag}\nb\n${tag}\n`)).toThrow(GrammarError);
  expect(parseConcrete("<<A\nb\nA\n")).toMatchObject({
    errorAt: null,
    heredocBodies: [{ end: 7 }],
  });
});

function listCopy({ field, type, start, end, children }) {
  return [`${field} ${type} ${start} ${end}`, ...children.flatMap(listCopy)];
}

function listCursor(cursor) {
  if (!cursor.gotoFirstChild()) return [];
  const entries = [];
  do {
    const type = cursor.nodeIsNamed ? cursor.nodeType : "token";
    entries.push(
      `${cursor.currentFieldName ?? ""} ${type} ${cursor.startIndex} ${cursor.endIndex}`,
    );
    entries.push(...listCursor(cursor));
  } while (cursor.gotoNextSibling());
  cursor.gotoParent();
  return entries;
}
