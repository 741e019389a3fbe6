import { beforeAll, expect, test } from "vitest";
import { findAll } from "../../src/lint/index.js";
import { loadParsers } from "../../src/project/parsers.js";
import { parse } from "../../src/syntax/index.js";
import { fixedText, parseRegexp } from "../../src/syntax/query/regexp/index.js";

beforeAll(() => loadParsers());

function outline(code) {
  const tree = parse(code);
  const draw = ({ kind, text, children, quantifiers }) =>
    (children.length > 0 ? `${kind}<${children.map(draw).join(" ")}>` : text) +
    quantifiers.map((quantifier) => `~${quantifier.text}`).join("");
  return parseRegexp(findAll(tree.program, ["regexp"])[0], tree)
    .filter(({ parent }) => !parent)
    .map(draw)
    .join(" ");
}

test.for([
  ["/a+?b{1,2}c{/", "a~+? b~{1,2} c {"],
  ["/(a)(?<b>b)(?:c)*(?<=d)/", "capture<a> namedCapture<b> plainGroup<c>~* specialGroup<d>"],
  ["/[^a-c\\]-]/", "set<range<a c> \\] ->"],
  ["/[[:alpha:]&&[^(]]/", "set<[:alpha:] && set<(>>"],
  ["/\\x41\\p{Alpha}\\C-a\\u{61 62}😀/", "\\x41 \\p{Alpha} \\C-a \\u{61 62} 😀"],
  ["/a # (b)\n c/x", "a c"],
  ["/(?x: a )# (?#b)c/", "specialGroup<a> #   c"],
  ['/[#{"]"}a]#{b})/', 'set<#{"]"} a> #{b}'],
])("parses %j", ([code, expected]) => {
  expect(outline(code)).toBe(expected);
});

test("fixedText keeps the escapes that a string shares", () => {
  expect(fixedText('a\\.\\n"\\#\\{')).toEqual({ value: 'a.\n"#{', source: '"a.\\n\\"\\#{"' });
  expect(["a.", "\\d", "\\K", "a+"].map(fixedText)).toEqual([null, null, null, null]);
});
