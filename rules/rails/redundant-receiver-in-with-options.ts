import {
  defineRule,
  findAll,
  findNode,
  hasClauses,
  isAmong,
  isCall,
  isLocalInScope,
  isSafeNavigation,
  isStaticLiteral,
  isTarget,
  remove,
  statementsOf,
  unsafe,
  type Context,
  type Fix,
} from "../../src/lint/index.js";
import type { Block, Call, Node } from "../../src/syntax/index.js";
import { ASSOCIATION_MACROS } from "./shared/associations.js";
import { CALLBACKS, COMMIT_CALLBACKS } from "./shared/callbacks.js";

const MACROS = [...ASSOCIATION_MACROS, ...CALLBACKS, ...COMMIT_CALLBACKS, "validate", "validates"];

export default defineRule({
  name: "Rails/RedundantReceiverInWithOptions",
  tier: "named",
  plugin: "standard-rails",
  why: "A `with_options` block without a parameter runs on the object that adds the options, so its calls need no receiver.",
  bad: "class Kite < ApplicationRecord\n  with_options dependent: :destroy do |owner|\n    owner.has_many :tails\n  end\nend",
  good: "class Kite < ApplicationRecord\n  with_options dependent: :destroy do\n    has_many :tails\n  end\nend",
  differs:
    "No fix is offered where the parameter has any other use, such as `owner.size = 1`, since the cop's breaks the block.",
  fix: "safe",
  fixSafety:
    "`self` changes within the block. So the fix is unsafe unless the block holds only associations, validations and callbacks, whose arguments are literals and constants.",
  rewrites: MACROS,
  inTemplates: "never",
  calls: {
    with_options({ block }, context) {
      if (!block || (block.implicit === "it" && context.rubyVersion < 3.4)) return;
      const inside = block.children.filter((child) => child !== block.parameters);
      if (inside.some((child) => findNode(child, stopsCop))) return;
      const calls = inside
        .flatMap((child) => findAll(child, ["call"]))
        .filter((call) => !isSafeNavigation(call));
      if (!calls.every(({ receiver }) => isFirstParameter(receiver, block))) return;
      const fix = withoutParameter(block, calls, context);
      for (const { receiver, operator } of calls) {
        if (receiver && operator)
          context.report(receiver, "Leave out this receiver, and the block's parameter.", fix);
      }
    },
  },
});

/** The cop passes over a block that holds another, unless that has numbered parameters. */
function stopsCop(node: Node): boolean {
  return node.kind === "lambda" || (node.kind === "block" && !node.implicit);
}

function isFirstParameter(node: Node | null, block: Block): boolean {
  if (node?.kind !== "local") return false;
  if (block.implicit) return isAmong(node.name.text, ["_1", "it"]);
  return node.variable.declaration === block.parameters?.children[0];
}

/** All receivers go at once, or none: the block cannot run both ways. */
function withoutParameter(block: Block, calls: readonly Call[], context: Context): Fix | null {
  const { parameters, open } = block;
  const uses = findAll(block, ["local", "variableTarget"]).filter(
    ({ variable }) => variable?.scope === block && variable.declaration.kind !== "variableTarget",
  );
  const isPlain = (call: Call): boolean =>
    call.form === "method" &&
    /^[a-z_]/.test(call.name.text) &&
    !isTarget(call) &&
    !isLocalInScope(call.method, call, context);
  if (
    uses.length !== calls.length ||
    !calls.every(isPlain) ||
    (parameters?.children.length ?? 1) !== 1
  )
    return null;
  const edits = calls.map((call) => remove({ start: call.start, end: call.name.start }));
  if (parameters) edits.unshift(remove({ start: open.end, end: parameters.end }));
  return unsafe(edits, hasClauses(block) || !statementsOf(block).every(isStaticMacro));
}

function isStaticMacro(node: Node): boolean {
  return (
    isCall(node, MACROS, { block: false }) &&
    node.arguments.every((argument) => isStaticLiteral(argument, ({ kind }) => kind === "constant"))
  );
}
