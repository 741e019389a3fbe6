import { defineRule, findNode, isKind, replace } from "../../src/lint/index.js";
import type { Tree } from "../../src/syntax/index.js";

const NULL_DEVICE = /^(?:\/dev\/null|nul:?)$/i;

export default defineRule({
  name: "Style/FileNull",
  tier: "gate",
  fix: "unsafe",
  why: "`File::NULL` names the null device on every platform.",
  bad: 'Logger.new("/dev/null")',
  good: "Logger.new(File::NULL)",
  differs: "The text of a regexp or a shell command is not a path, and is left alone.",
  fixSafety:
    "The fix is always unsafe: on Windows it changes the string, which may be meant for another machine, and the constant is frozen.",
  nodes: {
    string(node, { report, analyze }) {
      const [part, next] = node.parts;
      if (part?.kind !== "text" || next || !NULL_DEVICE.test(part.raw)) return;
      if (isKind(node.parent, ["array", "pair", "concatenation"])) return;
      // On its own, "NUL" is as likely to be the character.
      if (part.raw.toLowerCase() === "nul" && !analyze(mentionsDevNull)) return;
      report(node, "Use `File::NULL`.", replace(node, "File::NULL"));
    },
  },
});

function mentionsDevNull({ program }: Tree): boolean {
  return !!findNode(
    program,
    (node) => node.kind === "text" && node.raw.toLowerCase() === "/dev/null",
  );
}
