import {
  defineRule,
  enclosing,
  findAll,
  findOption,
  findPair,
  isCall,
  isConstant,
  onCalls,
  optionsOf,
  ownerOf,
  soleStatement,
} from "../../src/lint/index.js";
import type { Call, Node, Tree } from "../../src/syntax/index.js";
import { HAS_MACROS } from "./shared/associations.js";
import { MODEL_PATHS } from "./shared/paths.js";

const OPTIONS = ["dependent", "through"];

export default defineRule({
  name: "Rails/HasManyOrHasOneDependent",
  tier: "advice",
  why: "Without `dependent:`, destroying a record leaves its children pointing at nothing. Write `dependent: nil` if that is what you want.",
  bad: "class Album < ApplicationRecord\n  has_many :photos\nend",
  good: "class Album < ApplicationRecord\n  has_many :photos, dependent: :destroy\nend",
  differs:
    "An Active Resource model is exempt whatever else it holds, and a call with `&.` is checked too.",
  example: { path: "app/models/album.rb" },
  paths: MODEL_PATHS,
  calls: onCalls(HAS_MACROS, (call, { analyze, report }) => {
    if (hasOption(call) || inheritsOption(call) || analyze(readOnlyBodies).has(call.parent)) return;
    if (isConstant(enclosing(call, ["class"])?.superclass, "ActiveResource::Base")) return;
    report(call.name, "Say with `dependent:` what becomes of these records.");
  }),
});

function hasOption(call: Call): boolean {
  const [first] = optionsOf(call)?.elements ?? [];
  const spread = first?.kind === "doubleSplat" ? first.value : null;
  return findOption(call, OPTIONS) !== null || findPair(spread, OPTIONS) !== null;
}

function inheritsOption(call: Call): boolean {
  const wrapper = ownerOf(call)?.parent;
  return isCall(wrapper, "with_options") && hasOption(wrapper);
}

function readOnlyBodies({ program }: Tree): Set<Node | null> {
  const overrides = findAll(program, ["def"]).filter(
    (def) => def.name.text === "readonly?" && soleStatement(def)?.kind === "true",
  );
  return new Set(overrides.map(({ parent }) => parent));
}
