import {
  defineRule,
  isKind,
  soleStatement,
  statementsOf,
  withoutBlock,
  type Context,
} from "../../src/lint/index.js";
import type { Class, Module, Node, Program } from "../../src/syntax/index.js";
import { FACTORY_PATHS, GROUPS, isGroup, SHARED_GROUPS, SPEC_PATHS } from "./shared/language.js";

const LIMIT = 3;

export default defineRule({
  name: "RSpec/NestedGroups",
  tier: "named",
  why: "With groups more than 3 deep, the setup of an example is spread over too many places.",
  bad: 'describe Cart do\n  context "with items" do\n    context "on sale" do\n      context "abroad" do\n      end\n    end\n  end\nend',
  good: 'describe Cart do\n  context "with items on sale abroad" do\n  end\nend',
  example: { path: "spec/cart_spec.rb" },
  paths: SPEC_PATHS,
  excludedPaths: FACTORY_PATHS,
  file(context) {
    for (const node of topLevel(context.tree.program)) {
      if (isGroup(node, GROUPS) || isGroup(node, SHARED_GROUPS)) check(node, 0, context);
    }
  },
});

/** The statements of a file, or of the one class or module that fills it. */
function topLevel(owner: Program | Class | Module): readonly Node[] {
  const only = soleStatement(owner);
  return isKind(only, ["class", "module"]) ? topLevel(only) : statementsOf(owner);
}

function check(call: Node, outerDepth: number, context: Context): void {
  if (call.kind !== "call" || !call.block) return;
  const depth = outerDepth + (isGroup(call, GROUPS) ? 1 : 0);
  if (depth > LIMIT && depth > outerDepth) {
    context.report(
      withoutBlock(call),
      `This group is nested ${depth} levels deep; the limit is ${LIMIT}.`,
    );
  }
  for (const statement of statementsOf(call.block)) check(statement, depth, context);
}
