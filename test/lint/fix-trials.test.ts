// Each trial costs a parse, so a batch is sifted with few of them.
import { expect, test } from "vitest";
import { reviewFixes } from "../../src/lint/fixes/attempt.js";

/** Tries fixes with the numbers from 0 to `count`. `object` gives the suspects of each objection. */
function sift(count, object) {
  const offenses = Array.from({ length: count }, (_, number) => ({
    rule: "Team/Edit",
    fix: { edits: [{ start: 2 * number, end: 2 * number + 1, text: "" }], safe: true },
  }));
  const trials = [];
  const examiner = {
    rejects: () => false,
    try(_, some) {
      const numbers = some.map((offense) => offenses.indexOf(offense));
      trials.push(numbers.join(""));
      const objections = object(numbers).map((suspects) => ({
        suspects: suspects.map((number) => offenses[number]),
        reason: "No.",
        isFinal: true,
      }));
      return { objections };
    },
  };
  const reviewed = reviewFixes(null, offenses, examiner);
  return { trials, withheld: reviewed.flatMap(({ fix }, number) => (fix ? [] : number)) };
}

/** The fix 2 is at fault, and an objection names those of the suspects that are being tried. */
const blaming = (suspects) => (numbers) =>
  numbers.includes(2) ? [suspects.filter((number) => numbers.includes(number))] : [];

test.each([
  ["that fix alone", [2], ["0123", "013"]],
  ["it and another", [1, 2], ["0123", "03", "0123", "013", "0123"]],
  ["all", [0, 1, 2, 3], ["0123", "01", "0123", "012", "013"]],
  ["none", [], ["0123", "01", "0123", "012", "013"]],
])("the fix at fault is found when the objection names %s", (_, suspects, trials) => {
  expect(sift(4, blaming(suspects))).toEqual({ trials, withheld: [2] });
});

test("a fix is not blamed for what one without a name may have brought about", () => {
  const object = (numbers) => (numbers.includes(2) ? [[0], []] : []);
  expect(sift(4, object).withheld).toEqual([2]);
});

test.each([
  [24, 24],
  [25, 26],
])("after %i harmful fixes and a harmless one, %i are withheld", (harmful, withheld) => {
  const object = (numbers) => (numbers.some((number) => number < harmful) ? [[]] : []);
  expect(sift(harmful + 1, object).withheld).toHaveLength(withheld);
});
