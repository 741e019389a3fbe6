import {
  defineRule,
  isKind,
  isSafeNavigation,
  isString,
  operandText,
  replaceExpression,
  soleArgument,
  unsafe,
} from "../../src/lint/index.js";
import type { Call } from "../../src/syntax/index.js";
import { copTakesForDiscarded } from "./shared/cop-quirks.js";

export default defineRule({
  name: "Performance/RedundantMatch",
  tier: "gate",
  fix: "safe",
  why: "Where nothing uses the `MatchData`, `=~` answers the question faster than `match`.",
  bad: "skip while line.match(/^#/)",
  good: "skip while line =~ /^#/",
  calls: {
    match(call, { report, tree }) {
      const { receiver, parent } = call;
      const argument = soleArgument(call);
      if (!receiver || !argument || call.block || isSafeNavigation(call)) return;
      const hasRegexp = receiver.kind === "regexp" || argument.kind === "regexp";
      if (!hasRegexp && !isString(receiver) && !isString(argument)) return;
      const isSubject = parent?.kind === "case" && parent.subject === call;
      if (!isSubject && !isTest(call) && !copTakesForDiscarded(call)) return;
      const operands = [receiver, argument].map((operand) => operandText(operand, "<", tree));
      // With the regexp on its left, `=~` assigns each named capture to a variable.
      const assigns = receiver.kind === "regexp" && receiver.namedGroups.length > 0;
      const fix = unsafe(
        replaceExpression(call, operands.join(" =~ "), "=="),
        isSubject || assigns,
      );
      report(call, "Use `=~`, since the `MatchData` goes unused.", hasRegexp ? fix : null);
    },
  },
});

function isTest({ parent }: Call): boolean {
  if (parent?.kind !== "when") return isKind(parent, ["if", "while"]);
  return (
    parent.parent?.kind === "case" && !parent.parent.subject && copTakesForDiscarded(parent.parent)
  );
}
