import {
  chainedCall,
  defineRule,
  hasBlock,
  isCall,
  isSymbol,
  isTarget,
  isValueUsed,
  literalText,
  operandText,
  replace,
  replaceExpression,
  span,
  unsafe,
  withoutBlock,
  type Context,
  type Correction,
} from "../../src/lint/index.js";
import type { Call } from "../../src/syntax/index.js";

export default defineRule({
  name: "Rails/SafeNavigation",
  tier: "named",
  plugin: "standard-rails",
  minRuby: 2.3,
  fix: "safe",
  rewrites: ["try!"],
  why: "Ruby's `&.` does what `try!` does, and shows the call as a call.",
  bad: "owner.try!(:name)",
  good: "owner&.name",
  fixSafety:
    "The fix assumes that the method is public. It is unsafe on `self`, where a private one would answer; for a setter whose value is used; and where an argument has an effect, which `&.` skips for `nil`.",
  differs:
    "A chain is reported once, as `standardrb` shows it. There is no fix for a symbol that cannot be written as a call.",
  calls: {
    "try!"(call, context) {
      const method = methodTriedBy(call);
      if (method === null || isFollowedByTry(call)) return;
      context.report(
        withoutBlock(call),
        "Use `&.` instead of `try!`.",
        rewrite(call, method, context),
      );
    },
  },
});

function methodTriedBy(call: Call): string | null {
  const [symbol] = call.arguments;
  if (!isCall(call, "try!", { safeNavigation: false }) || !isSymbol(symbol)) return null;
  const method = literalText(symbol);
  return method !== null && /\w/.test(method) ? method : null;
}

/** The offenses of a chain would all start at one place, and `standardrb` shows only the last. */
function isFollowedByTry(call: Call): boolean {
  for (let next = chainedCall(call); next; next = chainedCall(next)) {
    if (methodTriedBy(next) !== null) return true;
  }
  return false;
}

function rewrite(call: Call, method: string, { text, tree }: Context): Correction {
  if (!/^[a-z_]\w*[?!=]?$/i.test(method) || isTarget(call)) return null;
  const { receiver } = call;
  const isOwn = !receiver || receiver.kind === "self";
  const values = call.arguments.slice(1);
  if (method.endsWith("=")) {
    const [value, extra] = values;
    if (!value || extra || hasBlock(call) || value.kind === "splat") return null;
    const target = `${receiver ? text(receiver) : "self"}&.${method.slice(0, -1)}`;
    const edit = replaceExpression(call, `${target} = ${operandText(value, "=", tree)}`, "=");
    return unsafe(edit, isOwn || isValueUsed(call));
  }
  const list = values.length > 0 ? `(${values.map(text).join(", ")})` : "";
  const range = span(call.operator ?? call.name, withoutBlock(call));
  return unsafe(replace(range, `${receiver ? "" : "self"}&.${method}${list}`), isOwn);
}
