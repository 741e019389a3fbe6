import { defineRule, isKind, replace } from "../../src/lint/index.js";

const STREAMS = new Set(["STDIN", "STDOUT", "STDERR"]);

export default defineRule({
  name: "Style/GlobalStdStream",
  tier: "gate",
  fix: "unsafe",
  why: "Tests and tools redirect a stream by setting its global variable. The constant goes on pointing at the original.",
  bad: 'STDOUT.puts "Done"',
  good: '$stdout.puts "Done"',
  differs: "`$stdout = ::STDOUT` restores the stream, and is accepted as `$stdout = STDOUT` is.",
  fixSafety:
    "The fix is always unsafe: where the stream has been redirected, the constant may have been chosen to reach the original.",
  nodes: {
    constant(node, { report }) {
      const { name, scope, parent } = node;
      if (scope || !STREAMS.has(name.text) || isKind(parent, ["class", "module"])) return;
      const global = `$${name.text.toLowerCase()}`;
      if (parent?.kind === "assignment" && parent.target.name.text === global) return;
      report(node, `Use \`${global}\`.`, replace(node, global));
    },
  },
});
