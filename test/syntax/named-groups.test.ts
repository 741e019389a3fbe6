import { expect, test } from "vitest";
import { parse } from "../../src/syntax/index.js";

test.each([
  ["/(?<year>.)/ =~ line", "local"],
  ["(/(?<year>.)/) =~ line", "local"],
  ["line =~ /(?<year>.)/", "call"],
  ["/(?<year>.)#{rest}/ =~ line", "call"],
  ["/(?<year>.)/.match?(line)", "call"],
])("after %s, the group's name is a %s", (match, kind) => {
  expect(parse(`${match}\nyear\n`).program.body.statements[1].kind).toBe(kind);
});
