import {
  defineRule,
  findAll,
  hasClauses,
  isAccessModifier,
  literalText,
  onNodes,
} from "../../src/lint/index.js";
import type { Body, Def } from "../../src/syntax/index.js";

export default defineRule({
  name: "Lint/IneffectiveAccessModifier",
  tier: "gate",
  why: "`private` and `protected` apply to instance methods. A `def self.name` below them stays public.",
  bad: "class Report\n  private\n\n  def self.rows\n  end\nend",
  good: "class Report\n  private_class_method def self.rows\n  end\nend",
  nodes: onNodes(["class", "module"], (owner, { report }) => {
    if (hasClauses(owner)) return;
    const exposed = findExposed(owner.body, "public");
    if (exposed.length === 0) return;
    const hidden = privateClassMethods(owner.body);
    for (const def of exposed.filter(({ name }) => !hidden.has(name.text))) {
      report(
        def.keyword,
        "This method is still public. Use `private_class_method` or `class << self`.",
      );
    }
  }),
});

/** The singleton methods that stand below a `private` or `protected`. */
function findExposed(body: Body, initial: string): Def[] {
  const exposed: Def[] = [];
  let visibility = initial;
  for (const node of body.statements) {
    if (node.kind === "def") {
      if (node.receiver && visibility !== "public") exposed.push(node);
    } else if (node.kind === "begin") {
      if (!hasClauses(node)) exposed.push(...findExposed(node.body, visibility));
    } else if (isAccessModifier(node) && node.method !== "module_function") {
      visibility = node.method;
    }
  }
  return exposed;
}

function privateClassMethods(body: Body): Set<string | null> {
  const names = findAll(body, ["call"])
    .filter((call) => call.method === "private_class_method" && !call.receiver)
    .flatMap((call) => call.arguments);
  return new Set(names.filter((name) => name.kind === "symbol").map(literalText));
}
