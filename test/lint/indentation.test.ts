// «old→new» marks an edit of one fix.
import { expect, test } from "vitest";
import { applyEdits } from "../../src/lint/fixes/edits.js";
import { fitFixes } from "../../src/lint/fixes/indentation.js";
import { clearLeftovers } from "../../src/lint/fixes/leftovers.js";
import { parse } from "../../src/syntax/index.js";
import { readEdits } from "../marked-edits.js";

test.each([
  ["def f\n  a«; →\n»b\nend\n", "def f\n  a\n  b\nend\n"],
  ["def f\n      «self.→»a(1,\n2)\nend\n", "def f\n      a(1,\n2)\nend\n"],
  ["def f\n«  a\n→»     b\nend\n", "def f\n     b\nend\n"],
  ["def f\n  a\n     b«; →\n»c\nend\n", "def f\n  a\n     b\n     c\nend\n"],
  ["x(1,\n    2) do« →\nb\n»end\n", "x(1,\n    2) do\n  b\nend\n"],
  ["a.b\n  .c do«→\nd»\n  end\n", "a.b\n  .c do\n    d\n  end\n"],
  [
    "def f\n  «a→if b\n# one\n\nc\n# two\nelse\nd\nend»\nend\n",
    "def f\n  if b\n    # one\n\n    c\n    # two\n  else\n    d\n  end\nend\n",
  ],
  [
    "def f\n  «→if b\n»g do\n   # odd\n   c\n  end«→\nend»\nend\n",
    "def f\n  if b\n    g do\n     # odd\n     c\n    end\n  end\nend\n",
  ],
  [
    "def f\n  «→if b\n»g('\n  ', <<A)\n  a\nA\n=begin\n  b\n=end\n«→end\n»end\n",
    "def f\n  if b\n    g('\n  ', <<A)\n  a\nA\n=begin\n  b\n=end\n  end\nend\n",
  ],
  ["«begin\n→»  a\n  b\n«end\n→»", "a\nb\n"],
  // Whole lines
  ["def f\n«  a\n→b\nc\n»     d\nend\n", "def f\n  b\n  c\n     d\nend\n"],
  ["def f\n«  a\n→b\n»     c\nend\n", "def f\n  b\n     c\nend\n"],
  ["def f\n«  a\n→b\nc; »d\nend\n", "def f\n  b\n  c; d\nend\n"],
  ["def f\n  if a«; →\n»b\n      end\nend\n", "def f\n  if a\n        b\n      end\nend\n"],
  // Only what starts a line sets its indentation.
  ["def f\n  «a→g(1,\n    2); h»\nend\n", "def f\n  g(1,\n    2); h\nend\n"],
  ["def f\n  if a then b«; →\n»c end\nend\n", "def f\n  if a then b\n    c end\nend\n"],
  ["def f\n  if a«; →\n»b\n    c end\nend\n", "def f\n  if a\n    b\n    c end\nend\n"],
  ["def f\n  «a→g(\n      1\n      )»\nend\n", "def f\n  g(\n      1\n      )\nend\n"],
  ["«a→# Note.\n  b»\n", "# Note.\nb\n"],
  ["def f\n  «a→-> do\nb\nend»\nend\n", "def f\n  -> do\n    b\n  end\nend\n"],
  // Moved code keeps its inner layout, but for blank lines and the text of a string.
  ["«→if b\n»g do\n  c\n\n   d\nend«→\nend»\n", "if b\n  g do\n    c\n\n     d\n  end\nend\n"],
  ["«if a\n  →»g(«1→2»,\n    3)«\nend→»\n", "g(2,\n  3)\n"],
  ["«→if b\n»g('\n',\n  'c')«→\nend»\n", "if b\n  g('\n',\n    'c')\nend\n"],
  ["«→if b\n»%w[\nc\n]«→\nend»\n", "if b\n  %w[\n  c\n  ]\nend\n"],
  ["«→if b\n»g(<<A)\nc\nA\nd«→\nend»\n", "if b\n  g(<<A)\nc\nA\n  d\nend\n"],
])("the fix in %j is indented", (marked, expected) => {
  const { before, after, edits } = readEdits(marked);
  expect(applyEdits(after, fitFixes(parse(before), [edits], parse(after)))).toBe(expected);
});

test("a line that is right as it is gets no edit", () => {
  const { before, after, edits } = readEdits("def f\n  a«; →\n  »b\nend\n");
  expect(fitFixes(parse(before), [edits], parse(after))).toEqual([]);
});

test.each([
  ["a «\\→»\nb\n", "a\nb\n"],
  ["def f\n  «a→»\nend\n", "def f\nend\n"],
  ["«self.→»a  \n", "a  \n"],
  ["«a\n→»\nb\n", "\nb\n"],
  ["«a→b»  \n", "b  \n"],
  ["a « →»\n", "a \n"],
])("what the removal in %j leaves is cleared, and no more", (marked, expected) => {
  const { before, after, edits } = readEdits(marked);
  expect(applyEdits(after, clearLeftovers(parse(before), edits, parse(after)))).toBe(expected);
});
