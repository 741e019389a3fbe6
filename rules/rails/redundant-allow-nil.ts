import {
  defineRule,
  isBasicLiteral,
  isInterpolated,
  isLambdaOrProc,
  isLiteral,
  isSafeNavigation,
  isSymbol,
  pairsOf,
  removeElement,
  unsafe,
  type Context,
} from "../../src/lint/index.js";
import type { Call, HashLiteral, Node, Pair } from "../../src/syntax/index.js";
import { hasLiteralBlock } from "./shared/cop-blocks.js";
import { macroOptionsOf } from "./shared/models.js";
import { MODEL_PATHS } from "./shared/paths.js";

interface Allowances {
  hash: HashLiteral;
  nil: Pair;
  blank: Pair;
}

export default defineRule({
  name: "Rails/RedundantAllowNil",
  tier: "named",
  plugin: "standard-rails",
  why: "`nil` is blank, so `allow_blank:` has already settled what a validation does with it.",
  bad: "class Kite < ApplicationRecord\n  validates :color, length: {maximum: 20}, allow_nil: true, allow_blank: true\nend",
  good: "class Kite < ApplicationRecord\n  validates :color, length: {maximum: 20}, allow_blank: true\nend",
  fix: "safe",
  fixSafety:
    "Assumes that no validator of your own reads `allow_nil` itself. Unsafe unless `allow_blank` is `true`, and no other option can override it: `acceptance`, for one, allows `nil` by default.",
  rewrites: ["validates", "literal"],
  example: { path: "app/models/kite.rb" },
  paths: MODEL_PATHS,
  calls: {
    validates(call, context) {
      const found = isSafeNavigation(call)
        ? null
        : findAllowances(
            call.children.filter((child) => child !== call.block),
            context,
          );
      if (!found) return;
      const [nil, blank] = [copTypeOf(found.nil.value), copTypeOf(found.blank.value)];
      if (nil !== blank && (nil !== "false" || blank !== "true")) return;
      context.report(
        found.nil,
        "`allow_blank:` covers `nil` already.",
        unsafe(removeElement(found.nil, found.hash.elements), !isNeedless(found, call)),
      );
    },
  },
});

/** The first hash, at any depth, to name both. The cop goes by the spelling of the keys. */
function findAllowances(nodes: readonly Node[], context: Context): Allowances | null {
  let nil: Pair | undefined;
  let blank: Pair | undefined;
  for (const node of nodes) {
    if (node.kind === "pair" && node.parent?.kind === "hash") {
      const key = context.text(node.key);
      if (key === "allow_nil") nil = node;
      if (key === "allow_blank") blank = node;
      if (nil && blank) return { hash: node.parent, nil, blank };
    }
    const inner = findAllowances(node.children, context);
    if (inner) return inner;
  }
  return null;
}

/** The cop takes any two values of one type for equal. */
function copTypeOf(value: Node): string {
  if (hasLiteralBlock(value)) return "block";
  if (isSafeNavigation(value)) return "safe navigation";
  return isInterpolated(value) ? `interpolated ${value.kind}` : value.kind;
}

function isNeedless({ hash, nil, blank }: Allowances, call: Call): boolean {
  const options = macroOptionsOf(call);
  if (call.receiver || blank.value.kind !== "true" || !isBasicLiteral(nil.value)) return false;
  if (hash !== options && hash.parent?.parent !== options) return false;
  const mayOverride = (element: Node): boolean =>
    element.kind !== "pair" ||
    !isSymbol(element.key) ||
    (element !== blank && isSymbol(element.key, "allow_blank"));
  if (hash.elements.some(mayOverride)) return false;
  // A validator's own options outrank those that stand beside it.
  return (
    hash !== options ||
    pairsOf(hash).every(({ value }) =>
      value.kind === "hash"
        ? !value.elements.some(mayOverride)
        : isLiteral(value) || isLambdaOrProc(value),
    )
  );
}
