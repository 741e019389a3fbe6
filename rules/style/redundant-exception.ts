import {
  argumentsRange,
  chainRoot,
  defineRule,
  isCall,
  isConstant,
  isKind,
  keepOnly,
  onCalls,
  operandText,
  replace,
  soleArgument,
  STRING_KINDS,
  unsafe,
  type Correction,
} from "../../src/lint/index.js";
import type { Call, Node } from "../../src/syntax/index.js";
import { mayBeNamesake } from "./shared/core-constant.js";

export default defineRule({
  name: "Style/RedundantException",
  tier: "gate",
  fix: "safe",
  rewrites: ["new", "to_s"],
  why: "`raise` with a message alone already raises a `RuntimeError`.",
  bad: 'raise RuntimeError, "no route"',
  good: 'raise "no route"',
  differs:
    "The fix puts parentheses around an operation before `.to_s`. A splat or keywords have no fix.",
  fixSafety:
    "The fix assumes that `RuntimeError` is Ruby's own, and is unsafe when the file defines that name or spells it with `::` elsewhere. It is also unsafe for a message that is no string literal, since with `nil` the error names its class.",
  calls: onCalls(["raise", "fail"], (call, context) => {
    const { report, tree } = context;
    const message = call.receiver ? null : messageOf(call);
    const list = argumentsRange(call);
    if (!message || !list || message.kind === "nil") return;
    let fix: Correction = null;
    if (isKind(message, [...STRING_KINDS, "shell"])) {
      const error = chainRoot(call.arguments[0] ?? call);
      fix = unsafe(
        keepOnly(list, message),
        error.kind === "constant" && mayBeNamesake(error, context),
      );
    } else if (!isKind(message, ["splat", "hash", "blockPass", "forwardedArguments"])) {
      // With nil for a message, the error names its class.
      fix = unsafe(replace(list, `${operandText(message, "primary", tree)}.to_s`));
    }
    report(call, "Leave out `RuntimeError`.", fix);
  }),
});

function messageOf({ arguments: [error, message, backtrace] }: Call): Node | null {
  if (message) return !backtrace && isConstant(error, "RuntimeError") ? message : null;
  const shape = { receiver: "RuntimeError", block: false, safeNavigation: false };
  return isCall(error, "new", shape) ? soleArgument(error) : null;
}
