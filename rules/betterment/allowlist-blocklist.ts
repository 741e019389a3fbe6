import { defineRule, findNode } from "../../src/lint/index.js";
import type { Node, Tree } from "../../src/syntax/index.js";

const WORDS = /(?:white|black)list/i;

export default defineRule({
  name: "Betterment/AllowlistBlocklist",
  tier: "advice",
  plugin: "betterlint",
  why: "The words allowlist and blocklist say what the list does, without tying a colour to good or bad.",
  bad: "class Firewall\n  attr_reader :whitelist\nend",
  good: "class Firewall\n  attr_reader :allowlist\nend",
  nodes: {
    class(node, { analyze, report }) {
      if (!analyze(hasWords) || !findNode(node, (part) => WORDS.test(ownText(part)))) return;
      report(node, "Use allowlist and blocklist, not whitelist and blacklist, in this class.");
    },
  },
});

function hasWords({ text }: Tree): boolean {
  return WORDS.test(text);
}

/** A name, or the text of a literal. Comments do not count. */
function ownText(node: Node): string {
  if (node.kind === "text") return node.raw;
  if (node.kind === "call") return node.method;
  return "name" in node ? (node.name?.text ?? "") : "";
}
