import { walk, type Call, type Node, type Variable } from "../index.js";
import { isCall, isLambdaOrProc, isSetter, symbolProcOf } from "./calls.js";
import { isSame } from "./equality.js";
import { isLiteral, isShellCommand } from "./literals.js";
import { isWrittenInBlock, variablesWrittenBy } from "./locals.js";
import { readsLastMatch } from "./regexp/last-match.js";
import { findNode } from "./search.js";

/**
 * | effect  | the code                                                  | example         |
 * | ------- | --------------------------------------------------------- | --------------- |
 * | none    | gives the same value whenever it runs                     | `1`, a local    |
 * | reads   | changes nothing, but a method may change what it gives    | `@a`, `a.size`  |
 * | changes | may do anything. This holds for all that we do not know.  | `save`, `a = 1` |
 */
export type Effect = "none" | "reads" | "changes";

/** Methods of the core classes, and of Active Support, that only read. */
const READERS = new Set(
  `to_s to_sym to_i to_f strip lstrip rstrip chomp downcase upcase size length last class
  nil? empty? zero? nonzero? positive? negative? even? odd? nan? finite? infinite? between? cover?
  any? all? none? one? include? member? key? has_key? value? has_value? is_a? kind_of? instance_of?
  respond_to? match? start_with? end_with? eql? equal? frozen? blank? present? block_given?`.split(
    /\s+/,
  ),
);

const MATCH_OPERATORS = ["=~", "!~", "==="];

/** Whether it may show if the code runs once more or once less. */
export function mayHaveEffect(code: Node): boolean {
  return effectOf(code) === "changes";
}

/** The strongest effect of the code's parts. */
export function effectOf(code: Node): Effect {
  let strongest: Effect = "none";
  walk(code, (node) => {
    // Making a lambda runs none of it.
    if (strongest === "changes" || isLambdaOrProc(node)) return false;
    const own = ownEffectOf(node);
    if (own !== "none") strongest = own;
    return true;
  });
  return strongest;
}

/** What the node itself does, once its children have run. */
export function ownEffectOf(node: Node): Effect {
  switch (node.kind) {
    case "call":
      return effectOfCall(node);
    case "local":
      return isWrittenInBlock(node.variable) ? "reads" : "none";
    case "variableTarget":
      // The target of `+=` reads the variable, and the assignment around it does the writing.
      if (node.parent?.kind !== "operatorAssignment") return "changes";
      return node.variable && !isWrittenInBlock(node.variable) ? "none" : "reads";
    case "instanceVariable":
    case "classVariable":
    case "globalVariable":
    case "backReference":
    case "interpolation":
    case "splat":
    case "doubleSplat":
    case "defined":
      return "reads";
    case "heredoc":
      return isShellCommand(node) ? "changes" : "none";
    case "regexp":
      return node.captures.length > 0 ? "changes" : "none";
    case "range":
      return node.flipFlop ? "changes" : "none";
    default:
      return PLAIN_KINDS.has(node.kind) ? "none" : "changes";
  }
}

/** Values, and what only holds or chooses between them. */
const PLAIN_KINDS: ReadonlySet<string> = new Set(
  `nil true false self sourceKeyword integer float rational imaginary string text concatenation
  symbol array hash pair constant lambda block blockPass parameters parameter body parentheses
  logical if else case when begin`.split(/\s+/),
);

function effectOfCall(call: Call): Effect {
  if (isSetter(call) || call.method === "<<") return "changes";
  if (call.form !== "method") return call.method === "!" ? "none" : "reads";
  if (call.method === "freeze" && isLiteral(call.receiver)) return "none";
  const hasUnknownBlock =
    call.arguments.at(-1)?.kind === "blockPass" && !READERS.has(symbolProcOf(call) ?? "");
  return READERS.has(call.method) && !hasUnknownBlock ? "reads" : "changes";
}

/** Whether both give and do the same, whichever of them runs first. */
export function canRunInEitherOrder(one: Node, other: Node): boolean {
  return !mayDisturb(one, other) && !mayDisturb(other, one);
}

/** Whether running `first` may change what `second` gives or does. */
function mayDisturb(first: Node, second: Node): boolean {
  if (mayHaveEffect(first) && effectOf(second) !== "none") return true;
  const inSecond = (test: (node: Node) => boolean): boolean => findNode(second, test) !== null;
  const disturbs = (node: Node): boolean => {
    if (isCall(node, MATCH_OPERATORS)) return inSecond(readsLastMatch);
    // A hash with a default block gains the key that it is asked for.
    if (isCall(node, "[]")) return inSecond((part) => asksReceiverOf(node, part));
    return variablesWrittenBy(node).some((variable) => inSecond((part) => reads(part, variable)));
  };
  return findNode(first, disturbs) !== null;
}

function asksReceiverOf(lookup: Call, node: Node): boolean {
  return node.kind === "call" && node.method !== "[]" && isSame(node.receiver, lookup.receiver);
}

function reads(node: Node, variable: Variable): boolean {
  return (node.kind === "local" || node.kind === "variableTarget") && node.variable === variable;
}
