import {
  defineRule,
  isConstant,
  isKind,
  isSafeNavigation,
  isSymbol,
  literalText,
  NUMBER_KINDS,
  onCalls,
  pairsOf,
  replace,
  STRING_KINDS,
  stringSource,
  unsafe,
  type Context,
  type Correction,
} from "../../src/lint/index.js";
import type { Call, HashLiteral, Node, Pair } from "../../src/syntax/index.js";
import { removeOption } from "./shared/options.js";

/** Where a bare `t` is the one that Rails provides. */
const HELPER_PATHS = /(?:^|\/)app\/(?:controllers|helpers|mailers|views)\//;

export default defineRule({
  name: "Rails/DotSeparatedKeys",
  tier: "named",
  plugin: "standard-rails",
  fix: "safe",
  why: "A key that is written whole can be searched for.",
  bad: "I18n.t(:title, scope: %i[shop cart])",
  good: 'I18n.t("shop.cart.title")',
  fixSafety:
    "It assumes that keys are separated by dots. It is unsafe with options that the scope bears on: a `default:` that may be a key, `separator:`, `cascade:` or `**options`. So it is for a bare `t` outside controllers, helpers, mailers and views, which may have a scope of its own.",
  rewrites: ["t", "translate", "literal"],
  differs:
    "There is no fix for an empty scope, or for a key that starts with a dot and so is relative to its view.",
  calls: onCalls(["t", "translate"], (call, context) => {
    const [key, options, extra] = call.arguments;
    if (!key || options?.kind !== "hash" || extra || isSafeNavigation(call)) return;
    if (call.receiver && !isConstant(call.receiver, "I18n")) return;
    const scope = pairsOf(options).find(
      (pair) => isSymbol(pair.key, "scope") && segmentsOf(pair.value),
    );
    if (!scope || isKind(key, NUMBER_KINDS) || segmentOf(key) === null) return;
    context.report(
      scope,
      "Write the scope into the key, with dots.",
      joinKey(call, key, options, scope, context),
    );
  }),
});

function segmentsOf(scope: Node): string[] | null {
  if (!isKind(scope, ["symbol", "array"])) return null;
  const segments = (scope.kind === "array" ? scope.elements : [scope]).map(segmentOf);
  return segments.every((segment) => segment !== null) ? segments : null;
}

function segmentOf(node: Node): string | null {
  if (isKind(node, NUMBER_KINDS)) return String(node.value);
  return node.kind === "concatenation" ? null : literalText(node);
}

function joinKey(
  call: Call,
  key: Node,
  options: HashLiteral,
  scope: Pair,
  { path }: Context,
): Correction {
  const name = segmentOf(key) ?? "";
  const joined = [...(segmentsOf(scope.value) ?? []), name].join(".").replace(/\.+/g, ".");
  if (name.startsWith(".") || !/^[^.]+\./.test(joined)) return null;
  const isRailsOwn = call.receiver !== null || HELPER_PATHS.test(path);
  const isScopeUsed = options.elements.some((option) => option !== scope && mayUseScope(option));
  return unsafe(
    [replace(key, stringSource(joined)), removeOption(call, options, scope)],
    !isRailsOwn || isScopeUsed,
  );
}

function mayUseScope(option: Node): boolean {
  if (option.kind !== "pair" || !isSymbol(option.key)) return true;
  if (isSymbol(option.key, "default")) return !isKind(option.value, [...STRING_KINDS, "nil"]);
  return isSymbol(option.key, ["scope", "separator", "cascade"]);
}
