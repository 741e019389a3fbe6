import { groupBy } from "../../grouping.js";
import type { Call, Node, Tree } from "../../index.js";
import type { Analyses } from "../analysis.js";
import { isCall, isLambdaOrProc, withoutBlock } from "../calls.js";
import { isKind } from "../kinds.js";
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
  const operands = withoutBlock(call);
  return reads.some(
    (read) => mayRunAfter(read, call) && !contains(operands, read) && !hasOwnMatch(read, call),
  );
}

/** What stands above the call can run after it too: in a lambda, or in a loop's next round. */
function mayRunAfter(read: Node, call: Call): boolean {
  const { start } = findAncestor(call, isModifiedBy) ?? call;
  if (read.start >= start) return true;
  const runsAgain = (node: Node): boolean =>
    isLambdaOrProc(node) || (isKind(node, ["while", "for", "block"]) && contains(node, call));
  return findAncestor(read, runsAgain) !== null;
}

function isModifiedBy(node: Node, child: Node): boolean {
  if (node.kind !== "if" && node.kind !== "while") return false;
  return node.form === "modifier" && node.condition === child;
}

/** In `if a =~ b then $1 end` or `gsub(/a/) { $1 }`, no match from outside can reach `$1`. */
function hasOwnMatch(read: Node, call: Call): boolean {
  return !!findAncestor(read, (node, child) => matchesFor(node, child) && !contains(node, call));
}

function matchesFor(node: Node, child: Node): boolean {
  if (node.kind === "if") return node.body === child && isCall(node.condition, ["=~", "match"]);
  if (node.kind === "when")
    return node.body === child && node.conditions.every(({ kind }) => kind === "regexp");
  return isCall(node, ["gsub", "gsub!", "sub", "sub!", "scan"]) && node.block === child;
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
