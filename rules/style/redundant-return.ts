import {
  defineRule,
  insertAfter,
  isKernelCall,
  lastStatement,
  METHOD_DEFINERS,
  onCalls,
  remove,
  replace,
  type Context,
  type Correction,
} from "../../src/lint/index.js";
import type { Block, Def, Return } from "../../src/syntax/index.js";
import { copResults } from "./shared/cop-results.js";

export default defineRule({
  name: "Style/RedundantReturn",
  tier: "gate",
  fix: "safe",
  rewrites: ["return"],
  why: "A method or lambda already returns its last value, so `return` is best kept for leaving early.",
  bad: "def area\n  return width * height\nend",
  good: "def area\n  width * height\nend",
  differs:
    "`return *list` becomes `[*list]`, which has the same value. Another object's `lambda` is not taken for Kernel's.",
  fixSafety:
    "The method or lambda gives the same value. The fix assumes that `lambda` and `define_method` are Ruby's own, so that the `return` left only their block.",
  nodes: {
    def: check,
    lambda(node, context) {
      check(node.block, context);
    },
  },
  calls: onCalls([...METHOD_DEFINERS, "lambda"], (call, context) => {
    const isForeign = call.method === "lambda" && !isKernelCall(call, "lambda");
    if (call.block && !isForeign) check(call.block, context);
  }),
});

function check(owner: Def | Block, { report }: Context): void {
  for (const node of copResults(owner)) {
    if (node.kind === "return") report(node.keyword, "Remove `return`.", removeKeyword(node));
  }
}

function removeKeyword(node: Return): Correction {
  const [first, second] = node.arguments;
  if (!first || (!second && first.kind === "parentheses" && !lastStatement(first)))
    return replace(node, "nil");
  const keyword = { start: node.start, end: first.start };
  if (second || first.kind === "splat") return [replace(keyword, "["), insertAfter(node, "]")];
  if (first.kind === "hash" && !first.braces)
    return [replace(keyword, "{ "), insertAfter(node, " }")];
  return remove(keyword);
}
