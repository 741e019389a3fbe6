import {
  chainedCall,
  chainRoot,
  defineRule,
  findPair,
  insertAfter,
  isCall,
  isConstant,
  isInterpolated,
  isSafeNavigation,
  isString,
  isTarget,
  literalText,
  replace,
  soleArgument,
  withoutParentheses,
  type Context,
} from "../../src/lint/index.js";
import type { Call, Node } from "../../src/syntax/index.js";
import { copParentCall, isPlainCall } from "./shared/cop-calls.js";
import { plainStringOf } from "./shared/root-paths.js";
import { ZONE_SETTLING_METHODS } from "./shared/times.js";

const SYSTEM_ZONE_METHODS = ["now", "local", "new", "parse", "at"];
const ZONE_METHODS = new Set([
  ...ZONE_SETTLING_METHODS,
  ..."zone zone_default find_zone find_zone! current".split(" "),
]);

/** Any last letter passes for the name of a zone, as it does with the cop. */
const ENDS_IN_ZONE = /(?:[a-z]|[+-]\d\d:?\d\d)$/i;
const ARGUMENTS_WITH_OFFSET = 7;

export default defineRule({
  name: "Rails/TimeZone",
  tier: "named",
  plugin: "standard-rails",
  excludedPaths: /\.gemspec$/,
  fix: "unsafe",
  why: "`Time` works in the zone of the machine, and `Time.zone` in that of the application.",
  bad: "paid_at = Time.now",
  good: "paid_at = Time.zone.now",
  fixSafety:
    "The fix is always unsafe: it gives an `ActiveSupport::TimeWithZone`, in what may be another zone.",
  differs: "There is no fix where the cop's would call what a zone lacks, or drop an argument.",
  calls: { to_time: checkConversion },
  nodes: {
    constant(constant, context) {
      if (constant.name.text !== "Time" || constant.scope) return;
      const call = chainedCall(constant);
      if (call && !isSafeNavigation(call)) checkTime(call, context);
    },
  },
});

function checkTime(call: Call, { report }: Context): void {
  if (namesZone(call.arguments[0])) return;
  const chain = chainFrom(call);
  const culprit = chain.find(({ method }) => SYSTEM_ZONE_METHODS.includes(method));
  if (!culprit || chain.some(({ method }) => ZONE_METHODS.has(method))) return;
  const localtime = chain.find(({ method }) => method === "localtime");
  if (localtime ? localtime.arguments.length > 0 : hasOffset(call)) return;
  const isNew = culprit.method === "new";
  const method = isNew ? (culprit.arguments.length > 0 ? "local" : "now") : culprit.method;
  const fix =
    culprit === call && call.receiver && suitsZone(call)
      ? [insertAfter(call.receiver, ".zone"), replace(call.name, method)]
      : null;
  report(call.name, `Use \`Time.zone.${method}\`, which is in the application's zone.`, fix);
}

function checkConversion(call: Call, { report, text, tree }: Context): void {
  const { receiver } = call;
  const isOneLine =
    receiver?.kind === "heredoc"
      ? isString(receiver) && /^.*\n$/.test(text(receiver.content))
      : plainStringOf(receiver, tree) !== null;
  if (!receiver || !isOneLine || namesZone(receiver)) return;
  const fix = isPlainCall(call, null, { arguments: 0 })
    ? replace(call, `Time.zone.parse(${text(receiver)})`)
    : null;
  report(call.name, "Use `Time.zone.parse`, which reads it in the application's zone.", fix);
}

/** The call, and those around it that also start from `Time`: `at` and `utc` in `Time.at(Time.now).utc`. */
function chainFrom(call: Call): Call[] {
  const chain = [call];
  for (let outer = copParentCall(call); outer; outer = copParentCall(outer)) {
    if (outer.receiver === chain.at(-1) || startsFromTime(outer)) chain.push(outer);
  }
  return chain;
}

function startsFromTime(call: Call): boolean {
  const root = chainRoot(call);
  return isConstant(chainRoot(withoutParentheses(root)), "Time");
}

function namesZone(node: Node | undefined): boolean {
  if (node?.kind === "concatenation") return namesZone(node.strings.at(-1));
  const last = node?.kind === "string" && isInterpolated(node) ? node.parts.at(-1) : null;
  if (last) return last.kind === "text" ? ENDS_IN_ZONE.test(last.raw) : !last.braces;
  return ENDS_IN_ZONE.test(literalText(node) ?? "");
}

function hasOffset(call: Call): boolean {
  if (call.method === "new" && call.arguments.length === ARGUMENTS_WITH_OFFSET) return true;
  const zone = findPair(call.arguments.at(-1), "in");
  return isCall(call, ["new", "now", "at"]) && zone !== null && zone.value.kind !== "nil";
}

/** A zone's methods take no options, and `local` parses no text as `Time.new` does. */
function suitsZone(call: Call): boolean {
  if (isTarget(call) || call.arguments.some(({ kind }) => kind === "hash")) return false;
  return call.method !== "new" || !isString(soleArgument(call));
}
