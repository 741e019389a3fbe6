import {
  defineRule,
  evidentClassOf,
  findAll,
  isInterpolated,
  isSafeNavigation,
  literalText,
  onCalls,
  operandText,
  ownerOf,
  replace,
  soleArgument,
  textOf,
  unsafe,
  type Context,
  type Edit,
} from "../../src/lint/index.js";
import { groupBy } from "../../src/syntax/grouping.js";
import type { Call, Node, Tree } from "../../src/syntax/index.js";
import {
  isLastMatchRead,
  lastMatchReads,
  matchScopeOf,
  patternText,
} from "../../src/syntax/query/regexp/index.js";

export default defineRule({
  name: "Performance/RegexpMatch",
  tier: "gate",
  fix: "safe",
  rewrites: ["=~", "!~", "===", "match", "match?"],
  minRuby: 2.4,
  why: "`match?` builds no `MatchData`, so it is the fastest test where nothing reads `$1` or `$~`.",
  bad: "skip if line =~ /^#/",
  good: "skip if /^#/.match?(line)",
  fixSafety:
    "The fix assumes that what is matched is a string, a symbol or `nil`: before Ruby 3.2, `=~` gives `nil` for a number or any other object, where `match?` raises. It also assumes that no `eval` reads `$~`. It is unsafe for `===`, where `$~` may be read afterwards, and where neither side is a regexp literal or a constant that the file sets to a regexp.",
  calls: onCalls(["=~", "!~", "===", "match"], (call, context) => {
    if (!isBranchTest(call) || !isMatch(call, context.tree) || isReadSoon(call, context)) return;
    const fix = unsafe(
      rewrite(call, context.tree),
      !isSure(call) || isLastMatchRead(call, context),
    );
    context.report(call, "Use `match?`, since nothing reads the match.", fix);
  }),
});

function isBranchTest({ parent, block }: Call): boolean {
  if (parent?.kind === "when")
    return !block && parent.parent?.kind === "case" && !parent.parent.subject;
  return !block && parent?.kind === "if";
}

function isMatch(call: Call, tree: Tree): boolean {
  const {
    method,
    receiver,
    arguments: [argument, position],
  } = call;
  if (!argument || isSafeNavigation(call)) return false;
  const isStatic = receiver?.kind === "regexp" && !isInterpolated(receiver);
  switch (method) {
    case "match":
      if (position) return position.kind === "integer" && call.arguments.length === 2;
      return isMatchable(receiver) || isMatchable(argument);
    case "===":
      return isStatic && !patternText(receiver, tree).includes("\n");
    case "=~":
      return !isStatic || receiver.namedGroups.length === 0;
    default:
      return method === "!~";
  }
}

function isMatchable(node: Node | null): boolean {
  return node?.kind === "regexp" || literalText(node) !== null;
}

/** Whether `$~` is read between this match and the next one in its scope. */
function isReadSoon(call: Call, context: Context): boolean {
  const start = startOf(call);
  const reads = lastMatchReads(call, context).filter((read) => read.start >= start);
  if (reads.length === 0) return false;
  const matches = context.analyze(findMatches).get(matchScopeOf(call));
  const end = matches?.find((match) => startOf(match) > start)?.start ?? Infinity;
  return reads.some((read) => read.start <= end);
}

/** A modifier's condition runs before the statement on its left. */
function startOf(match: Call): number {
  const owner = ownerOf(match);
  return owner?.kind === "if" && owner.form === "modifier" ? owner.start : match.start;
}

function findMatches(tree: Tree): Map<Node | null, Call[]> {
  const matches = findAll(tree.program, ["call"]).filter((call) => isMatch(call, tree));
  return groupBy(matches, matchScopeOf);
}

function rewrite(call: Call, tree: Tree): Edit {
  const { receiver, method } = call;
  const argument = soleArgument(call);
  if (method === "match" || !receiver || !argument) return replace(call.name, "match?");
  const isReversed = rankOf(argument) > rankOf(receiver);
  const [left, right] = isReversed ? [argument, receiver] : [receiver, argument];
  const test = `${rankOf(left) > 0 ? "." : "&."}match?(${textOf(right, tree)})`;
  return replace(call, `${method === "!~" ? "!" : ""}${operandText(left, "primary", tree)}${test}`);
}

/** The operand with the higher rank becomes the receiver of `match?`. Zero if it may be nil. */
function rankOf(operand: Node): number {
  if (isMatchable(operand)) return operand.kind === "regexp" ? 3 : 2;
  return operand.kind === "constant" ? 1 : 0;
}

/** `===` takes any object, and other classes have a `=~` or `match` but no `match?`. */
function isSure({ method, receiver, arguments: [argument] }: Call): boolean {
  if (method === "===" || !receiver || !argument) return false;
  if (method === "match") return isMatchable(receiver) || argument.kind === "regexp";
  // A constant that the file does not show may be `nil`, which `=~` takes and `match?` does not.
  return [receiver, argument].some(
    (operand) => rankOf(operand) > 0 && evidentClassOf(operand) === "Regexp",
  );
}
