import {
  defineRule,
  implicitParameterReads,
  isLocalInScope,
  replace,
  soleStatement,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Style/ItBlockParameter",
  tier: "gate",
  fix: "safe",
  minRuby: 3.4,
  why: "A block with one argument reads better with `it` than with `_1`.",
  bad: "users.map { _1.name }",
  good: "users.map { it.name }",
  differs: "There is no fix when `it` already means something else in the block.",
  fixSafety:
    "The fix assumes that nothing asks for the parameter by name, through `binding` or `Proc#parameters`.",
  nodes: {
    block(block, context) {
      if (block.implicit !== "numbered" || soleStatement(block)?.kind === "local") return;
      const reads = implicitParameterReads(block);
      if (reads.some(({ name }) => name.text !== "_1")) return;
      const typed = reads.filter(
        ({ parent }) => parent?.kind !== "pair" || parent.form !== "shorthand",
      );
      const isTaken = typed.some((read) => isLocalInScope("it", read, context));
      // Ruby rejects a block that uses both `it` and `_1`, so each fix renames every `_1`.
      const fix =
        isTaken || typed.length < reads.length ? null : reads.map((read) => replace(read, "it"));
      for (const read of typed) context.report(read, "Use `it`.", fix);
    },
  },
});
