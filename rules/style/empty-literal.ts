import {
  defineRule,
  frozenStringSetting,
  isSafeNavigation,
  isTarget,
  onCalls,
  replace,
  soleArgument,
  unsafe,
} from "../../src/lint/index.js";
import type { Call } from "../../src/syntax/index.js";
import { replaceWithHash } from "./shared/hash-literal.js";

const CONVERTERS = ["Array", "Hash"];

export default defineRule({
  name: "Style/EmptyLiteral",
  tier: "gate",
  fix: "safe",
  rewrites: ["new", "[]", "Array", "Hash"],
  why: "A literal is shorter and faster than a call that builds the same empty thing.",
  bad: "totals = Hash.new",
  good: "totals = {}",
  differs: "Wherever `{}` would be read as a block, the fix puts parentheses around the arguments.",
  fixSafety:
    "The fix assumes that `Array` and `Hash` are Ruby's own, and not classes of the same name from another file. It is unsafe for `String.new`, which is binary and never frozen, where a literal has the file's encoding and may be frozen.",
  calls: onCalls(["new", "[]", "Array", "Hash"], (call, { report, analyze }) => {
    const made = emptyInstanceOf(call);
    if (made === "Array") report(call, "Use `[]`.", isTarget(call) ? null : replace(call, "[]"));
    if (made === "Hash") {
      report(call, "Use `{}`.", isTarget(call) ? null : replaceWithHash(call, "{}"));
    }

    // `String.new` is binary, and a literal has the file's encoding.
    if (made === "String" && analyze(frozenStringSetting) !== true) {
      report(call, 'Use `""`.', unsafe(replace(call, '""')));
    }
  }),
});

/** The name of the class whose empty instance the call makes. */
function emptyInstanceOf(call: Call): string | null {
  const { receiver, method } = call;
  if (!receiver) return CONVERTERS.includes(method) && takesEmptyArray(call) ? method : null;
  if (receiver.kind !== "constant" || receiver.scope || call.block || isSafeNavigation(call)) {
    return null;
  }
  const name = receiver.name.text;
  if (call.arguments.length > 0) {
    return method === "new" && name === "Array" && takesEmptyArray(call) ? name : null;
  }
  return method === "new" || (method === "[]" && name !== "String") ? name : null;
}

function takesEmptyArray(call: Call): boolean {
  const argument = soleArgument(call);
  return argument?.kind === "array" && argument.elements.length === 0;
}
