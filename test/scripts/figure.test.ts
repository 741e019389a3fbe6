import { expect, test } from "vitest";
import { Figure } from "../../scripts/conformance/safety/figure.js";

function holds(results) {
  const figure = new Figure("a check", new Set(["known.rb"]));
  for (const [name, failure] of Object.entries(results)) figure.record(name, failure);
  return figure.holds;
}

test("a known failure may fail, or be left out of a sample", () => {
  expect(holds({ "a.rb": null, "known.rb": "split" })).toBe(true);
  expect(holds({ "a.rb": null })).toBe(true);
});

test("one new failure fails the check, however many files pass", () => {
  const passing = Object.fromEntries(Array.from({ length: 5000 }, (_, n) => [`${n}.rb`, null]));
  expect(holds({ ...passing, "new.rb": "split" })).toBe(false);
});

test("a known failure that passes fails the check, as does trying nothing", () => {
  expect(holds({ "a.rb": null, "known.rb": null })).toBe(false);
  expect(holds({})).toBe(false);
});
