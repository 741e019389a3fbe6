import { expect, test } from "vitest";
import { ifBreak, line } from "../../printer/builders.js";
import { lastLineWidth } from "../../printer/width.js";

test("the last line is measured as it would be when broken", () => {
  expect(lastLineWidth(["run", line, ifBreak("end", "}"), ".size"], 40)).toBe("end.size".length);
});

test("measuring stops once the line is past the limit", () => {
  expect(lastLineWidth(["aa", "bb", "cc", "dd"], 4)).toBe(6);
});
