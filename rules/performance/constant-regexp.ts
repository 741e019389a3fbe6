import {
  constantName,
  defineRule,
  findAncestor,
  findNode,
  insertAfter,
  isCall,
  isInterpolated,
  isSymbol,
  soleArgument,
  soleStatement,
  unsafe,
} from "../../src/lint/index.js";
import type { Interpolation, Node, Tree } from "../../src/syntax/index.js";

const SWAPPERS = ["const_set", "remove_const", "stub_const"];

export default defineRule({
  name: "Performance/ConstantRegexp",
  tier: "gate",
  fix: "safe",
  why: "A regexp with interpolation is compiled each time it runs, even when only constants go into it. Keep it in a constant, or add the `o` flag.",
  bad: "line.match?(/\\A#{WORD}\\z/)",
  good: "line.match?(/\\A#{WORD}\\z/o)",
  fixSafety:
    "With `o` the regexp is built once, so the fix assumes that no other file changes, redefines or stubs the constants later. It is unsafe for one such as `self::WORD`, and in a file that calls `const_set`, `remove_const` or `stub_const`.",
  nodes: {
    regexp(regexp, { analyze, report }) {
      if (!isInterpolated(regexp) || regexp.flags.includes("o")) return;
      const values = regexp.parts.filter((part) => part.kind === "interpolation").map(constantIn);
      if (values.includes(null) || findAncestor(regexp, keepsValue)) return;
      // `self::WORD` may be another constant on the next run.
      const mayVary = values.some((value) => constantName(value) === null);
      const fix = unsafe(insertAfter(regexp, "o"), mayVary || analyze(swapsConstants));
      report(regexp, "Keep this regexp in a constant, or add the `o` flag.", fix);
    },
  },
});

function constantIn(interpolation: Interpolation): Node | null {
  const statement = soleStatement(interpolation);
  const isEscaped = isCall(statement, "escape", { receiver: "Regexp", safeNavigation: false });
  const value = isEscaped ? soleArgument(statement) : statement;
  return value?.kind === "constant" ? value : null;
}

function keepsValue(node: Node): boolean {
  if (node.kind === "assignment") return node.target.kind === "constantTarget";
  return node.kind === "operatorAssignment" && node.operator.text === "||=";
}

function swapsConstants({ program }: Tree): boolean {
  return findNode(program, (node) => isCall(node, SWAPPERS) || isSymbol(node, SWAPPERS)) !== null;
}
