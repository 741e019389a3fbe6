import {
  defineRule,
  evidentClassOf,
  isKind,
  isSafeNavigation,
  isString,
  operandText,
  replaceExpression,
  soleArgument,
  unsafe,
  type Context,
} from "../../src/lint/index.js";
import type { Call } from "../../src/syntax/index.js";
import { isLastMatchRead } from "../../src/syntax/query/regexp/index.js";
import { copTakesForDiscarded } from "./shared/cop-quirks.js";

export default defineRule({
  name: "Performance/RedundantMatch",
  tier: "gate",
  fix: "safe",
  rewrites: ["match", "=~"],
  why: "Where nothing uses the `MatchData`, `=~` answers the question faster than `match`.",
  bad: "skip while line.match(/^#/)",
  good: "skip while line =~ /^#/",
  fixSafety:
    "The fix assumes that what is matched is a string or a symbol; for `nil`, `=~` fails quietly where `match` raised. It is unsafe for the subject of a `case`, where named groups would become variables, and where nothing reads the outcome and the receiver's class is unknown.",
  calls: {
    match(call, context) {
      const { report, tree } = context;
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
        isSubject || assigns || mayBeCommand(call, context),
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

/** A `match` whose outcome nothing reads is called for its effect, as that of a router is. */
function mayBeCommand(call: Call, context: Context): boolean {
  return !isTest(call) && !evidentClassOf(call.receiver) && !isLastMatchRead(call, context);
}
