import {
  argumentsRange,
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

export default defineRule({
  name: "Style/RedundantException",
  tier: "gate",
  fix: "safe",
  why: "`raise` with a message alone already raises a `RuntimeError`.",
  bad: 'raise RuntimeError, "no route"',
  good: 'raise "no route"',
  differs:
    "The fix puts parentheses around an operation before `.to_s`. A splat or keywords have no fix.",
  calls: onCalls(["raise", "fail"], (call, { report, tree }) => {
    const message = call.receiver ? null : messageOf(call);
    const list = argumentsRange(call);
    if (!message || !list || message.kind === "nil") return;
    let fix: Correction = null;
    if (isKind(message, [...STRING_KINDS, "shell"])) fix = keepOnly(list, message);
    else if (!isKind(message, ["splat", "hash", "blockPass", "forwardedArguments"])) {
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
