import { expect, test } from "vitest";
import { advice, render, SAFE } from "./samples.js";

/** One piece of Rails advice that has a fix, and Metrics for the rest. */
function withAdvice(count) {
  const metrics = Array.from({ length: count - 1 }, (_, at) => advice("Metrics/AbcSize", at + 2));
  return [{ path: "a.rb", offenses: [advice("Rails/OutputSafety", 1, { fix: SAFE }), ...metrics] }];
}

const listed = (text) => text.match(/^ {2}a\.rb:/gm)?.length ?? 0;

test("ten pieces are listed, but are no offenses and not for --fix", async () => {
  const text = await render("standard", withAdvice(10));
  expect(listed(text)).toBe(10);
  expect(text.match(/^standard: .*/gm)).toEqual(["standard: Advice: 9 Metrics, 1 Rails."]);
});

test("eleven are only counted", async () => {
  expect(await render("standard", withAdvice(11))).toBe(
    "standard: Advice: 10 Metrics, 1 Rails. Run `standard --advice` to list it.\n",
  );
});

test("--advice lists all of it and offers its fixes", async () => {
  const text = await render("standard", withAdvice(11), { advice: true });
  expect(listed(text)).toBe(11);
  expect(text).toContain("to fix 1 offense.");
});

test("advice that fails the run is listed", async () => {
  expect(listed(await render("standard", withAdvice(11), { failLevel: "refactor" }))).toBe(1);
  expect(listed(await render("standard", withAdvice(11), { failLevel: "info" }))).toBe(11);
});

test.each(["json", "junit", "tap", "github", "gitlab", "sarif", "emacs", "quiet"])(
  "%s has advice only with --advice",
  async (format) => {
    expect(await render(format, withAdvice(1))).not.toContain("Rails");
    expect(await render(format, withAdvice(1), { advice: true })).toContain("Rails/OutputSafety");
  },
);
