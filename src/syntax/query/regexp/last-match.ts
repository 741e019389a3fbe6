import { groupBy } from "../../grouping.js";
import type { Call, Node, Tree } from "../../index.js";
import type { Analyses } from "../analysis.js";
import { isCall, withoutBlock } from "../calls.js";
import { contains } from "../ranges.js";
import { enclosing, findAll, findAncestor } from "../search.js";

const MAY_READ = /\$[1-9~&`'+LMP]|last_match/;
const GLOBALS = /^\$(?:~|(?:PRE|POST|LAST_PAREN_)?MATCH|LAST_MATCH_INFO)$/;

/** The method, class or module whose `$~` the node sees; null at the top level. */
export function matchScopeOf(node: Node): Node | null {
  return enclosing(node, ["def", "class", "module"]);
}

/** Each `$1`, `$~`, `Regexp.last_match` and their kin in the node's scope. */
export function lastMatchReads(node: Node, { analyze }: Analyses): readonly Node[] {
  const reads = analyze(findReads);
  return reads.size > 0 ? (reads.get(matchScopeOf(node)) ?? []) : [];
}

/** Whether anything may depend on the `$~` that this call sets. */
export function isLastMatchRead(call: Call, context: Analyses): boolean {
  const reads = lastMatchReads(call, context);
  if (reads.length === 0) return false;
  const { start } = findAncestor(call, isModifiedBy) ?? call;
  const operands = withoutBlock(call);
  return reads.some(
    (read) => read.start >= start && !contains(operands, read) && !followsLaterMatch(read, call),
  );
}

function isModifiedBy(node: Node, child: Node): boolean {
  if (node.kind !== "if" && node.kind !== "while") return false;
  return node.form === "modifier" && node.condition === child;
}

/** In `if a =~ b then $1 end`, no earlier match can reach `$1`. */
function followsLaterMatch(read: Node, call: Node): boolean {
  const isGuard = (node: Node, child: Node): boolean =>
    node.kind === "if" &&
    node.body === child &&
    node.start >= call.end &&
    isCall(node.condition, ["=~", "match"]);
  return findAncestor(read, isGuard) !== null;
}

function findReads({ program, text }: Tree): Map<Node | null, Node[]> {
  if (!MAY_READ.test(text)) return new Map();
  const reads = findAll(program, ["backReference", "globalVariable", "call"]).filter(
    readsLastMatch,
  );
  return groupBy(reads, matchScopeOf);
}

export function readsLastMatch(node: Node): boolean {
  if (node.kind === "globalVariable") return GLOBALS.test(node.name.text);
  return node.kind === "backReference" || isCall(node, "last_match", { receiver: "Regexp" });
}
