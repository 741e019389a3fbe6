import {
  isSafeNavigation,
  onCalls,
  operandText,
  replace,
  soleArgument,
  withoutBlock,
  type Handler,
} from "../../../src/lint/index.js";
import type { Call, Node } from "../../../src/syntax/index.js";
import { fixedText, plainPattern, type FixedText } from "../../../src/syntax/query/regexp/index.js";

/** Handlers that report a match against fixed text and one anchor, in favour of `method`. */
export function onAnchoredMatch(
  method: string,
  withoutAnchor: (pattern: string) => string | undefined,
): Record<string, Handler<Call>> {
  const affixOf = (node: Node): FixedText | null =>
    fixedText(withoutAnchor(plainPattern(node) ?? ""));

  return onCalls(["match?", "match", "=~"], (call, { report, tree }) => {
    const { receiver } = call;
    const argument = soleArgument(call);
    if (!receiver || !argument) return;
    const isReversed = argument.kind !== "regexp";
    const affix = affixOf(isReversed ? receiver : argument);
    if (!affix || (isReversed && isSafeNavigation(call))) return;
    const subject = isReversed ? argument : receiver;
    const dot = isSafeNavigation(call) ? "&." : ".";
    const replacement = `${operandText(subject, "primary", tree)}${dot}${method}(${affix.source})`;
    const fix = call.block ? null : replace(call, replacement);
    report(withoutBlock(call), `Use \`${method}\`, which needs no regexp.`, fix);
  });
}
