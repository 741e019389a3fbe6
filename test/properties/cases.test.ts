import { readdirSync, readFileSync } from "node:fs";
import { describe, test } from "vitest";
import { injectComments } from "../../scripts/conformance/safety/inject-comments.js";
import { openSource } from "../../src/format/source.js";
import { expectHarmless } from "./harmless.js";

const CASES = new URL("../cases/", import.meta.url);

describe.each(readdirSync(CASES))("%s", (name) => {
  const input = readFileSync(new URL(name, CASES), "utf8");

  test.each([20, 80, 120])("is formatted unharmed at width %i", (printWidth) => {
    expectHarmless(input, { printWidth });
  });

  test("and with a comment at every line end", () => {
    expectHarmless(injectComments(openSource(input).tree, () => "trailing"));
  });

  test("and with a tool's comment there", () => {
    expectHarmless(injectComments(openSource(input).tree, () => "trailing", ":nocov:"));
  });
});
