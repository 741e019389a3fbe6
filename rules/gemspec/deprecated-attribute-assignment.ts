import {
  defineRule,
  findNode,
  isCall,
  isLocal,
  isSafeNavigation,
  ownerOf,
  removeStatement,
  unsafe,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";
import { GEMSPECS, specificationOf } from "./shared/specification.js";

const DEPRECATED = ["test_files", "date", "specification_version", "rubygems_version"];

export default defineRule({
  name: "Gemspec/DeprecatedAttributeAssignment",
  tier: "gate",
  severity: "warning",
  fix: "safe",
  rewrites: ["=", "test_files=", "date=", "specification_version=", "rubygems_version="],
  paths: GEMSPECS,
  example: { path: "example.gemspec" },
  why: "RubyGems sets `date`, `rubygems_version` and `specification_version` itself, and `test_files` only makes the gem larger.",
  bad: 'Gem::Specification.new do |spec|\n  spec.name = "example"\n  spec.date = "2020-01-01"\nend',
  good: 'Gem::Specification.new do |spec|\n  spec.name = "example"\nend',
  differs: "Blocks with `_1` or `it` are checked too.",
  fixSafety:
    "The fix is safe for `rubygems_version` and `specification_version`, which it leaves to RubyGems. It is unsafe for `test_files` and `date`, which change what the built gem holds.",
  calls: {
    new(call, { report, tree }) {
      const spec = specificationOf(call);
      // Like the cop, this reports only the first; the next is found once that is fixed.
      const assignment = spec && findNode(spec.block, (node) => setsDeprecated(node, spec.name));
      if (!assignment) return;
      const owner = ownerOf(assignment);
      const statement = owner?.kind === "if" && owner.form === "modifier" ? owner : assignment;
      const edits = statement.parent?.kind === "body" ? removeStatement(statement, tree) : null;
      const fix = edits && unsafe(edits, shapesGem(assignment));
      report(assignment, "This attribute is deprecated. Leave it out.", fix);
    },
  },
});

function setsDeprecated(node: Node, spec: string): boolean {
  const isUpdate =
    node.kind === "operatorAssignment" && !["||=", "&&="].includes(node.operator.text);
  const access = isUpdate ? node.target : node;
  if (access.kind !== "call" || isSafeNavigation(access) || !(isUpdate || access.equals))
    return false;
  return isLocal(access.receiver, spec) && DEPRECATED.includes(access.name.text);
}

/** RubyGems packs the `test_files` and keeps the `date`; it overwrites the other two. */
function shapesGem(assignment: Node): boolean {
  return !isCall(assignment, ["specification_version=", "rubygems_version="]);
}
