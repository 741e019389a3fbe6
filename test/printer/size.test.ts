import { expect, test } from "vitest";
import { format } from "./format.js";

const count = (text, part) => text.split(part).length - 1;

test.each([
  ["links", `a${".b(1)".repeat(2000)}`, ".b(1)\n", 2000],
  ["links and indexes", `a${".b[1]".repeat(2000)}`, ".b[", 2000],
  ["terms", `a${" + b".repeat(10_000)}`, " +", 10_000],
  ["terms with blocks", `a${" + b { c }".repeat(2000)}`, "b { c }", 2000],
  ["elsifs", `if a\n${"elsif b then c\n".repeat(500)}end`, "elsif b\n  c\n", 500],
  ["nested loops", `${"while a\n".repeat(100)}b\n${"end\n".repeat(100)}`, "while a\n", 100],
  ["nested ternaries", `${"a ? [".repeat(60)}b${"] : c".repeat(60)}`, "if a\n", 60],
  ["nested chains", `${"a.b.c.d { ".repeat(60)}e${" }".repeat(60)}`, ".d", 60],
])("prints many %s", (_, text, part, times) => {
  expect(count(format(text), part)).toBe(times);
});
