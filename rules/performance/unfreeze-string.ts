import {
  defineRule,
  isCommand,
  isConstant,
  isKind,
  isSafeNavigation,
  parenthesizeArguments,
  replaceExpression,
  STRING_KINDS,
  withoutBlock,
  type Context,
} from "../../src/lint/index.js";
import type { Call } from "../../src/syntax/index.js";

/** From this version on `dup` is as fast as `+`. */
const FAST_DUP = 3.3;

export default defineRule({
  name: "Performance/UnfreezeString",
  tier: "gate",
  fix: "unsafe",
  minRuby: 2.3,
  why: "A unary plus is the fastest way to get a string that can be changed.",
  bad: "buffer = String.new",
  good: 'buffer = +""',
  differs: "As the first argument of a command, the fix parenthesizes all the arguments.",
  fixSafety:
    'Always unsafe: `String.new` is binary where `+""` has the file\'s encoding, and `+` copies only a frozen string.',
  calls: {
    dup(call, context) {
      if (context.rubyVersion >= FAST_DUP || !isKind(call.receiver, STRING_KINDS)) return;
      if (call.arguments.length > 0 || isSafeNavigation(call)) return;
      flag(call, context.text(call.receiver), context);
    },
    new(call, context) {
      const {
        receiver,
        arguments: [string, extra],
      } = call;
      if (!isConstant(receiver, "String") || receiver.operator || extra || isSafeNavigation(call))
        return;
      if (!string) flag(call, '""', context);
      else if (isKind(string, STRING_KINDS)) flag(call, context.text(string), context);
    },
  },
});

function flag(call: Call, literal: string, { report }: Context): void {
  const { parent } = call;
  // `print +""` reads like an addition.
  const isAmbiguous = parent?.kind === "call" && isCommand(parent) && parent.arguments[0] === call;
  const edit = replaceExpression(call, `+${literal}`, "!");
  const fix = call.block ? null : [edit, ...(isAmbiguous ? parenthesizeArguments(parent) : [])];
  report(withoutBlock(call), "Unfreeze the string with a unary plus.", fix);
}
