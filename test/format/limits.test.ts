import { expect, test } from "vitest";
import { RefusalError } from "../../src/format/errors.js";
import { formatSource, formatText } from "../../src/format/format.js";
import { openSource } from "../../src/format/source.js";
import { MAX_CHAIN, MAX_LIST, MAX_NESTING, MAX_NODES, MAX_SIZE } from "../../src/syntax/index.js";

const nest = (open, close, depth) => `x = ${open.repeat(depth)}1${close.repeat(depth)}`;

const NESTINGS = [
  ["arrays", "[", "]"],
  ["hashes", "{a: ", "}"],
  ["calls", "a(", ")"],
  ["blocks", "a.b { |c| ", " }"],
  ["lambdas", "-> { ", " }"],
  ["conditionals", "if a then b else c(", ") end"],
];

test.each([
  ["a sum of 10,000 terms", `x  = a${" + a".repeat(9_999)}`],
  ["a condition of 10,000 terms", `x  if a${" && a".repeat(9_999)}`],
  ["a chain of 2,000 links", `x  = a${".b(1)".repeat(2_000)}`],
  ["a chain of 2,000 blocks", `x  = a${".b { 1 }".repeat(2_000)}`],
  ["500 elsifs", `if  a\n1\n${"elsif b\n2\n".repeat(500)}end`],
  ["5,000 rows of data", `X = [${"{'a'=>1,'b'=>'c'},".repeat(5_000)}]`],
  ...NESTINGS.map(([name, open, close]) => [`50 nested ${name}`, nest(open, close, 50)]),
])("formats %s", (_, input) => {
  const { text, keptAsTyped } = formatSource(openSource(input));
  expect(keptAsTyped).toEqual([]);
  expect(text).not.toBe(input);
});

test.each([
  ["too large a file", "#".repeat(MAX_SIZE + 1), /larger than/],
  ["too many values", `[${"1,".repeat(MAX_NODES)}]`, /more than 1,200,000 values/],
  ["too many comments", "#\n".repeat(MAX_NODES), /more than 1,200,000 values/],
  [
    "too long a list",
    `\n[${"1,".repeat(MAX_LIST + 1)}]`,
    /^Line 2: This list has more than 700,000/,
  ],
  ["too long a chain", `a${".b".repeat(MAX_CHAIN + 1)}`, /chain/],
  ...NESTINGS.flatMap(([name, open, close]) => [
    [`${name} nested too deeply`, nest(open, close, MAX_NESTING + 1), /nest/],
    [`${name} nested too deeply for Prism`, nest(open, close, 20_000), /nest/],
  ]),
])("refuses %s", (_, input, reason) => {
  const refusal = expect.objectContaining({
    name: RefusalError.name,
    message: expect.stringMatching(reason),
  });
  expect(() => formatText(input)).toThrow(refusal);
});
