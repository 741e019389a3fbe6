import {
  defineRule,
  fingerprint,
  isKernelCall,
  isSafeNavigation,
  onCalls,
  soleArgument,
} from "../../src/lint/index.js";
import { discard } from "./shared/discard.js";

export default defineRule({
  name: "Lint/DuplicateRequire",
  tier: "gate",
  fix: "unsafe",
  why: "Ruby loads a file once, so the second `require` does nothing.",
  bad: 'require "json"\nrequire "time"\nrequire "json"',
  good: 'require "json"\nrequire "time"',
  differs:
    "Only statements of one list are compared, not the two branches of a conditional or the two sides of an operator. The fix leaves the rest of the line alone, and `nil` where the value is used.",
  fixSafety:
    "Always unsafe: a second `require` does load the file if the first one failed, or if `$LOADED_FEATURES` changed in between.",
  calls: onCalls(["require", "require_relative"], (call, { analyze, report, tree }) => {
    const { parent } = call;
    const feature = soleArgument(call);
    if (isSafeNavigation(call)) return;
    if (!feature || parent?.kind !== "body" || !isKernelCall(call, call.method)) return;

    const seen = analyze(requiresSeen);
    const key = `${parent.start}-${parent.end} ${call.method} ${fingerprint(feature)}`;
    if (seen.has(key)) report(call, "This file is required above.", discard(call, tree));
    seen.add(key);
  }),
});

function requiresSeen(): Set<string> {
  return new Set();
}
