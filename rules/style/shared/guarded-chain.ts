import {
  enclosing,
  isSafeNavigation,
  isSame,
  isSetter,
  worksOnNil,
} from "../../../src/lint/index.js";
import type { Call, Node } from "../../../src/syntax/index.js";

const MAX_LINKS = 2;

export interface GuardedChain {
  /** Where the chain repeats what was tested. */
  subject: Node;
  /** The calls after that, from the first to the last. */
  links: Call[];
}

/** How `use` goes on from `tested`, if `&.` could do the work of the test. */
export function guardedChain(tested: Node, use: Node, isTernary: boolean): GuardedChain | null {
  const last = use.kind === "parentheses" ? use.body.statements[0] : use;
  const links: Call[] = [];
  for (
    let link = last;
    link?.kind === "call" && link.receiver && links.length < MAX_LINKS;
    link = link.receiver
  ) {
    links.unshift(link);
    if (!isSameValue(link.receiver, tested)) continue;
    return readsWell(links, use, isTernary) ? { subject: link.receiver, links } : null;
  }
  return null;
}

/** `a.b` and `a&.b` count as the same. */
function isSameValue(one: Node, other: Node): boolean {
  let [left, right] = [one, other];
  while (
    left.kind === "call" &&
    right.kind === "call" &&
    left.receiver &&
    right.receiver &&
    !left.block &&
    !right.block
  ) {
    const { arguments: others } = right;
    if (left.method !== right.method || left.arguments.length !== others.length) return false;
    if (!left.arguments.every((argument, index) => isSame(argument, others[index]))) return false;
    [left, right] = [left.receiver, right.receiver];
  }
  return isSame(left, right);
}

function readsWell(links: readonly Call[], use: Node, isTernary: boolean): boolean {
  const [first] = links;
  const last = links.at(-1);
  if (!first || !last || first.operator?.text === "::" || !links.every((link) => link.operator))
    return false;
  const isBare = last === use && !last.block;
  // `if a&.empty?` treats nil as if it were not empty.
  if (isBare && last.method === "empty?" && !isSafeNavigation(last)) return false;
  const isAwkward = (call: Call): boolean => !isTernary && (!isDotted(call) || isSetter(call));
  const outer = isBare && last !== first && !isSafeNavigation(last) ? [] : callsAround(last);
  if (isAwkward(first) || (!isBare && links.length + outer.length > MAX_LINKS)) return false;
  // `--fix` turns `"a" + "b"` across lines into adjacent strings. The nil check was not reported in
  // the sum, so it must not be reported afterwards.
  if (!isTernary && enclosing(use, ["concatenation"])) return false;
  // Standard also leaves the test alone where the value goes on into an operator, a setter, a call
  // with no receiver or one of nil's methods.
  return ![...links.slice(1), ...outer].some(
    (call) => !isSafeNavigation(call) && (isAwkward(call) || worksOnNil(call)),
  );
}

function isDotted({ operator }: Call): boolean {
  return operator !== null && operator.text !== "::";
}

/** The calls that have the node within their receiver or arguments. */
function callsAround(node: Node): Call[] {
  const calls: Call[] = [];
  for (let child = node; child.parent; child = child.parent) {
    if (child.parent.kind === "call" && child.parent.block !== child) calls.push(child.parent);
  }
  return calls;
}
