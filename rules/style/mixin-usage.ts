import {
  defineRule,
  findAncestor,
  hasClauses,
  isCall,
  isKind,
  onCalls,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

export default defineRule({
  name: "Style/MixinUsage",
  tier: "gate",
  // A template is the body of a method.
  inTemplates: "never",
  why: "At the top level, a mixin reaches every object in the program, or the one that runs the script.",
  bad: "include Formatting\n\nclass Report\nend",
  good: "class Report\n  include Formatting\nend",
  calls: onCalls(["include", "extend", "prepend"], (call, { report }) => {
    if (!isCall(call, null, { receiver: false, block: false, arguments: [1, Infinity] })) return;
    if (call.arguments.some(({ kind }) => kind !== "constant")) return;
    if (findAncestor(call, (ancestor) => !staysAtTopLevel(ancestor))) return;
    report(call, `Move this \`${call.method}\` into a class or module.`);
  }),
});

function staysAtTopLevel(node: Node): boolean {
  if (node.kind === "def") return !node.receiver && !hasClauses(node);
  if (node.kind === "begin") return !hasClauses(node);
  return isKind(node, ["program", "body", "parentheses", "if", "else"]);
}
