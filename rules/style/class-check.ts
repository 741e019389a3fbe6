import { defineRule, findNode, isAmong, isSymbol, replace, unsafe } from "../../src/lint/index.js";
import type { Tree } from "../../src/syntax/index.js";

const NAMES = ["kind_of?", "is_a?"];

export default defineRule({
  name: "Style/ClassCheck",
  tier: "gate",
  fix: "safe",
  rewrites: ["kind_of?", "is_a?"],
  why: "`is_a?` and `kind_of?` are one method. With one name, a search finds every use.",
  bad: "value.kind_of?(Date)",
  good: "value.is_a?(Date)",
  differs: "The fix is unsafe in some files, where the cop always applies it.",
  fixSafety:
    "The fix assumes that an object that overrides one of the two methods overrides the other too. It is unsafe in a file that defines or stubs either.",
  calls: {
    "kind_of?"({ name }, { report, analyze }) {
      report(name, "Use `is_a?`.", unsafe(replace(name, "is_a?"), analyze(overridesEither)));
    },
  },
});

/** A proxy or a mock may answer to one of the two names only. */
function overridesEither({ program }: Tree): boolean {
  return !!findNode(program, (node) =>
    node.kind === "def" ? isAmong(node.name.text, NAMES) : isSymbol(node, NAMES),
  );
}
