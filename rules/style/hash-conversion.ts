import {
  blockPassOf,
  defineRule,
  findAncestor,
  isCall,
  isTarget,
  operandText,
  replace,
  soleArgument,
  span,
  textOf,
  type Edit,
} from "../../src/lint/index.js";
import type { Call, Node, Tree } from "../../src/syntax/index.js";
import { replaceWithHash } from "./shared/hash-literal.js";

export default defineRule({
  name: "Style/HashConversion",
  tier: "gate",
  fix: "unsafe",
  why: "`Hash[]` does three different things by the shape of its arguments. `to_h` and a literal each do one.",
  bad: "Hash[names.zip(scores)]",
  good: "names.zip(scores).to_h",
  differs:
    "The fix does not wrap a hash in a second pair of braces, and leaves the target of an assignment alone.",
  fixSafety:
    "The fix is always unsafe: `Hash[]` copies a hash and accepts a pair without a value, where `to_h` returns the same hash and raises.",
  calls: {
    "[]"(call, { report, tree }) {
      if (!isConversion(call) || call.arguments.some(({ kind }) => kind === "splat")) return;
      if (findAncestor(call, isConversion)) return;
      const sole = soleArgument(call);
      const isList = sole !== null && sole.kind !== "hash";
      const fix = isList ? toH(call, sole, tree) : toLiteral(call, tree);
      report(
        call,
        isList ? "Use `to_h`." : "Use a hash literal.",
        isTarget(call) || blockPassOf(call) ? null : fix,
      );
    },
  },
});

function isConversion(node: Node): boolean {
  return isCall(node, "[]", { receiver: "Hash", safeNavigation: false });
}

function toH(call: Call, pairs: Node, tree: Tree): Edit {
  // `Hash[]` gives a lone key the value `nil`, where `to_h` raises.
  const isBareZip = isCall(pairs, "zip", { arguments: 0, block: false });
  const list = isBareZip
    ? `${textOf(span(pairs, pairs.name), tree)}([])`
    : operandText(pairs, "primary", tree);
  return replace(call, `${list}.to_h`);
}

function toLiteral(call: Call, tree: Tree): Edit[] | null {
  const sole = soleArgument(call);
  if (sole) return replaceWithHash(call, operandText(sole, "primary", tree));
  if (call.arguments.length % 2 === 1) return null;
  const entries = call.arguments.map(
    (argument, index) => `${index % 2 === 0 ? ", " : " => "}${operandText(argument, "=", tree)}`,
  );
  return replaceWithHash(call, entries.length > 0 ? `{ ${entries.join("").slice(2)} }` : "{}");
}
