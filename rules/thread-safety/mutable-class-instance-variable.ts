import {
  defineRule,
  findAncestor,
  frozenStringSetting,
  isArgument,
  isBareArray,
  isBlockOf,
  isCall,
  isInterpolated,
  isKind,
  isLambdaOrProc,
  isSourceKeyword,
  METHOD_DEFINERS,
  STRING_KINDS,
  withoutParentheses,
  wrap,
  type Context,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";
import { isInstanceVariable } from "./shared/instance-variables.js";

export default defineRule({
  name: "ThreadSafety/MutableClassInstanceVariable",
  tier: "advice",
  plugin: "rubocop-thread_safety",
  fix: "unsafe",
  why: "An array, hash or string that a class holds is shared by all threads, and any of them can change it unless it is frozen.",
  bad: "class Exporter\n  @formats = %i[csv json]\nend",
  good: "class Exporter\n  @formats = %i[csv json].freeze\nend",
  differs:
    "A callback, such as a lambda given to a macro or the block of `before_action`, is not reported, since it runs on an instance. The fix makes `[*list].freeze` of `*list`, which leaves `list` itself unfrozen.",
  fixSafety: "Always unsafe: code that changes the value then raises `FrozenError`.",
  nodes: {
    assignment({ target, value }, context) {
      check(target, value, context);
    },
    operatorAssignment({ target, operator, value }, context) {
      if (operator.text === "||=") check(target, value, context);
    },
    multipleAssignment({ target, value }, context) {
      if (value.kind !== "array") return;
      target.elements.forEach((element, index) => check(element, value.elements[index], context));
    },
  },
});

function check(target: Node, value: Node | undefined, context: Context): void {
  if (!isInstanceVariable(target) || !value || !isMutable(value, context) || !isInClassBody(target))
    return;
  const isBare = isBareArray(value);
  const [open, close] = isBare ? ["[", "]"] : value.kind === "range" ? ["(", ")"] : ["", ""];
  context.report(
    value,
    "Freeze this value: all threads share it.",
    wrap(value, open, `${close}.freeze`),
  );
}

function isMutable(value: Node, { analyze, rubyVersion }: Context): boolean {
  if (
    isKind(value, ["array", "hash", "regexp", "shell"]) ||
    withoutParentheses(value).kind === "range"
  )
    return true;
  const isFileName = isSourceKeyword(value, "__FILE__");
  if (!isKind(value, STRING_KINDS) && !isFileName) return false;
  const isJoined = isInterpolated(value) || value.kind === "concatenation";
  return !analyze(frozenStringSetting) || (isJoined && rubyVersion >= 3);
}

function isInClassBody(node: Node): boolean {
  const scope = findAncestor(
    node,
    (outer) =>
      isKind(outer, ["def", "class", "module"]) ||
      isBlockOf(outer, METHOD_DEFINERS) ||
      isCallback(outer),
  );
  return isKind(scope, ["class", "module"]);
}

/** Rails runs these on an instance: `before_action { }`, and a lambda given to any macro. */
function isCallback(node: Node): boolean {
  if (node.kind !== "block") return false;
  const { parent } = node;
  if (parent && isLambdaOrProc(parent)) return isArgument(parent) || parent.parent?.kind === "pair";
  return (
    isCall(parent, null, { receiver: false }) && /^(?:before|after|around)_/.test(parent.method)
  );
}
