import { expect, test } from "vitest";
import { check, rule } from "../lint/fixtures.js";

const banning = (name, method) =>
  rule(name, { calls: { [method]: (call, { report }) => report(call, "No.") } });
const noBad = banning("Team/NoBad", "bad");
const putOff = (code, rules = [noBad]) =>
  check(code, rules, { fix: "safe", addsTodoComments: true });

test("one comment puts off each offense of its rule on the line, and no other rule's", () => {
  const { output, offenses } = putOff("bad(worse, bad)\n", [noBad, banning("Team/Worse", "worse")]);
  expect(output).toBe("bad(worse, bad) # rubocop:todo Team/NoBad, Team/Worse\n");
  expect(offenses).toMatchObject([
    { rule: "Team/NoBad", isPutOff: true },
    { rule: "Team/NoBad", isPutOff: true },
    { rule: "Team/Worse", isPutOff: true },
  ]);
});

test("an offense that no comment silences stays, and the next is put off", () => {
  const file = ({ comments, report }) => report(comments[0], "No.");
  const code = "#!/usr/bin/env ruby\nbad\n";
  expect(putOff(code, [noBad, rule("Team/Shebang", { file })])).toMatchObject({
    output: code.replace("bad", "bad # rubocop:todo Team/NoBad"),
    offenses: [{ isPutOff: true }, { rule: "Team/Shebang", corrected: false }],
  });
});

test.each([
  ["data", "a\n__END__\nHERE\n"],
  ["heredoc's text", "<<A\nHERE\nA\n"],
])("no comment is written into the %s", (_, code) => {
  const file = ({ tree: { text }, report }) => {
    const start = text.indexOf("HERE\n");
    if (start >= 0) report({ start, end: start + 4 }, "No.");
  };
  expect(putOff(code, [rule("Team/Here", { file })]).output ?? code).toContain("\nHERE\n");
});

test("a comment that makes a rule fail is not added", () => {
  const file = ({ comments }) => {
    if (comments.length > 0) throw new Error("Oops");
  };
  expect(putOff("bad\n", [noBad, rule("Team/Brittle", { file })])).toMatchObject({
    output: null,
    problems: [],
  });
});
