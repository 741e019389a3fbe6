import {
  defineRule,
  isInterpolated,
  onCalls,
  remove,
  soleArgument,
  unsafe,
} from "../../src/lint/index.js";

const EXTENSION = ".rb";
/** Without `.rb`, these would name another file, or none. */
const NEEDS_EXTENSION = /(?:^|\/|\.(?:rb|so|o|bundle|dll))\.rb$/;

export default defineRule({
  name: "Style/RedundantFileExtensionInRequire",
  tier: "gate",
  fix: "safe",
  rewrites: ["literal"],
  why: "Ruby adds `.rb` by itself.",
  bad: 'require "parser.rb"',
  good: 'require "parser"',
  fixSafety:
    "The fix assumes that `require` is Ruby's own. It is unsafe where the name would then mean another file, as with `parser.so.rb`.",
  calls: onCalls(["require", "require_relative"], (call, { report }) => {
    const path = soleArgument(call);
    if (call.receiver || path?.kind !== "string" || isInterpolated(path)) return;
    const [name] = path.parts;
    if (name?.kind !== "text" || !name.raw.endsWith(EXTENSION)) return;
    const range = { start: name.end - EXTENSION.length, end: name.end };
    report(range, "Remove `.rb`.", unsafe(remove(range), NEEDS_EXTENSION.test(name.raw)));
  }),
});
