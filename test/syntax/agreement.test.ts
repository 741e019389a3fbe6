import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { compareTrees, isRuby } from "../../scripts/conformance/trees/outline.js";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");

describe("our tree agrees with Prism's", () => {
  // One program a line; ⏎ is a line break.
  test.each(read("constructs.txt").trimEnd().split("\n"))("%s", (line) => {
    const text = `${line.replaceAll("⏎", "\n")}\n`;
    expect(isRuby(text)).toBe(true);
    expect(compareTrees(text)).toBeNull();
  });

  test.each(readdirSync(new URL("../cases", import.meta.url)))("%s", (name) => {
    const text = read(`../cases/${name}`).replaceAll("\r\n", "\n");
    expect(isRuby(text)).toBe(true);
    expect(compareTrees(text)).toBeNull();
  });
});
