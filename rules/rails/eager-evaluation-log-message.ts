import {
  between,
  defineRule,
  effectOf,
  findNode,
  isInterpolated,
  isKind,
  isSafeNavigation,
  replace,
  soleArgument,
  STRING_KINDS,
  unsafe,
  withoutBlock,
  type Context,
  type Correction,
} from "../../src/lint/index.js";
import type { Call, Node } from "../../src/syntax/index.js";
import { blockThatCopSees } from "./shared/cop-blocks.js";
import { isRailsReader } from "./shared/rails-readers.js";

export default defineRule({
  name: "Rails/EagerEvaluationLogMessage",
  tier: "named",
  plugin: "standard-rails",
  fix: "safe",
  why: "An argument is built even when the log level hides it, as production does for `debug`. A block runs only when its message is wanted.",
  bad: 'Rails.logger.debug "Cart: #{cart.inspect}"',
  good: 'Rails.logger.debug { "Cart: #{cart.inspect}" }',
  fixSafety:
    "It is unsafe where the message calls a method that may have an effect, as that may then not run. It assumes that `to_s` has none, and that no test expects `debug` to get an argument.",
  rewrites: ["debug"],
  differs:
    "There is no fix for a message that reads `_1` or `it`, which would belong to the new block.",
  calls: {
    debug(call, context) {
      const message = soleArgument(call);
      if (!message || !isRailsReader(call.receiver, "logger") || isSafeNavigation(call)) return;
      const block = blockThatCopSees(call);
      if ((block && !block.implicit) || !copTakesForBuilt(message, context)) return;
      const { end } = withoutBlock(call);
      const start = call.open?.start ?? call.name.end + 1;
      context.report(
        { start, end },
        "Pass a block, so that the message is built only when it is logged.",
        moveIntoBlock(call, message),
      );
    },
  },
});

/** Each line of a string is a piece to the cop, unless it ends in a backslash. */
function copTakesForBuilt(message: Node, { text }: Context): boolean {
  if (!isKind(message, STRING_KINDS)) return false;
  if (message.kind === "concatenation" || isInterpolated(message)) return true;
  return /(?<!\\)\n[^]/.test(message.parts.map(text).join(""));
}

function moveIntoBlock(call: Call, message: Node): Correction {
  if (call.block || findNode(message, isImplicitParameter)) return null;
  const edits = [
    replace(between(call.name, message), " { "),
    replace({ start: message.end, end: call.end }, " }"),
  ];
  return unsafe(edits, effectOf(message) === "changes");
}

function isImplicitParameter(node: Node): boolean {
  return node.kind === "local" && node.variable.declaration.kind === "block";
}
