import {
  defineRule,
  hasClauses,
  isBlockOf,
  onNodes,
  ownerOf,
  soleStatement,
  withParentheses,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/ConstantDefinitionInBlock",
  tier: "gate",
  why: "A block is no namespace. A constant defined in one lands in the scope around it, and is defined again each time the block runs.",
  bad: 'task :lint do\n  FILES = Dir["*.rb"]\nend',
  good: 'task :lint do\n  files = Dir["*.rb"]\nend',
  nodes: onNodes(["assignment", "class", "module"], (node, { report }) => {
    if (
      node.kind === "assignment" &&
      (node.target.kind !== "constantTarget" || node.target.operator)
    )
      return;
    const statement = withParentheses(node);
    const owner = ownerOf(statement);
    // Sorbet declares the values of a `T::Enum` in an `enums` block.
    if (owner?.kind !== "block" || hasClauses(owner) || isBlockOf(owner, "enums")) return;
    if (statement !== node && !soleStatement(owner)) return;
    report(node, "This constant leaks out of the block. Define it outside.");
  }),
});
