import fc from "fast-check";
import { test } from "vitest";
import { injectComments } from "../../scripts/conformance/safety/inject-comments.js";
import { openSource } from "../../src/format/source.js";
import { expectHarmless } from "./harmless.js";
import { programs } from "./programs.js";

const RUN = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 300) };

const options = fc.record({
  printWidth: fc.integer({ min: 1, max: 140 }),
  trailingComma: fc.constantFrom("none", "all"),
});

test("a generated program is formatted unharmed at any width", () => {
  fc.assert(fc.property(programs, options, expectHarmless), RUN);
});

test.each(["trailing", "below"])("so it is with a %s comment at every line end", (placement) => {
  const commented = programs.map((text) => injectComments(openSource(text).tree, () => placement));
  fc.assert(fc.property(commented, options, expectHarmless), RUN);
});

test("so it is with a tool's comment at some line ends", () => {
  const marks = fc.infiniteStream(fc.constantFrom("trailing", "none"));
  const commented = fc
    .tuple(programs, marks)
    .map(([text, mark]) =>
      injectComments(openSource(text).tree, () => mark.next().value, ":nocov:"),
    );
  fc.assert(fc.property(commented, options, expectHarmless), RUN);
});
