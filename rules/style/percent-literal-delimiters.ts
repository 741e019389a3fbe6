import { defineRule, onNodes, replace, unsafe } from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

const PREFERRED: Readonly<Record<string, string>> = { w: "[]", W: "[]", i: "[]", I: "[]", r: "{}" };
const ENCODED_PARENTHESIS = /\\(?:x2[89]|u002[89]|0?5[01])/;

export default defineRule({
  name: "Style/PercentLiteralDelimiters",
  tier: "gate",
  fix: "safe",
  why: "One pair of delimiters for each kind of literal: brackets for arrays, braces for regexps, parentheses for the rest.",
  bad: "%w(red green)",
  good: "%w[red green]",
  fixSafety:
    "The fix is unsafe when the text has both a backslash and one of the old delimiters, since the backslash may then stay in the value. That does not concern `%()` and `%Q()`, which drop it either way.",
  nodes: onNodes(["array", "string", "symbol", "regexp", "shell"], (node, { report }) => {
    const { open, close } = node;
    if (!open?.text.startsWith("%") || !close) return;
    const prefix = open.text.slice(0, -1);
    const [left = "(", right = ")"] = PREFERRED[prefix.slice(1)] ?? "";
    const used = open.text.slice(-1);
    if (used === left) return;
    const contents = textsOf(node).join(" ");
    if (contents.includes(left) || contents.includes(right)) return;
    if (left === "(" && prefix !== "%q" && ENCODED_PARENTHESIS.test(contents)) return;
    const nests = contents.includes(close.text) || contents.includes(used);
    if (nests && (prefix === "%w" || prefix === "%i")) return;
    // Only `%()` and `%Q()` drop a backslash before any punctuation. In the others, an escaped
    // delimiter would keep its backslash once it is no delimiter.
    const keepsEscape = nests && prefix !== "%" && prefix !== "%Q" && contents.includes("\\");
    const edits = [replace(open, prefix + left), replace(close, right)];
    report(node, `Write \`${prefix}${left}${right}\`.`, unsafe(edits, keepsEscape));
  }),
});

function textsOf(node: Node): string[] {
  if (node.kind === "text") return [node.raw];
  return node.kind === "interpolation" ? [] : node.children.flatMap(textsOf);
}
