// The rules have their own account of effects. This one is kept apart, so that a slip in either shows.

import type { PrismNode } from "../prism/tree.js";
import { nameOf, nodesIn } from "../program.js";

/**
 * | effect   | the code                                              | example          |
 * | -------- | ----------------------------------------------------- | ---------------- |
 * | none     | gives the same value whenever it runs                 | `1`, most locals |
 * | constant | does too, but may raise                               | `LIMIT`          |
 * | variable | gives what some method may have changed               | `@a`             |
 * | query    | does too, and may raise                               | `a.size`         |
 * | change   | may do anything. This holds for all that is unknown.  | `save`           |
 */
export type Effect = "none" | "constant" | "variable" | "query" | "change";

const QUERIES = new Set(
  `== != === =~ !~ < <= > >= <=> + - * / % ** & | ^ >> -@ +@ ~ [] size length first last class name
  to_s to_sym to_i to_f strip lstrip rstrip chomp downcase upcase nil? empty? zero? nonzero?
  positive? negative? even? odd? nan? finite? infinite? between? cover? any? all? none? one? include?
  member? key? has_key? value? has_value? is_a? kind_of? instance_of? respond_to? match? start_with?
  end_with? eql? equal? frozen? blank? present? block_given?`.split(/\s+/),
);

/** Values, and what only holds or chooses between them. */
const PLAIN_TYPES = new Set(
  `Nil True False Self SourceFile SourceLine SourceEncoding Integer Float Rational Imaginary String
  Symbol RegularExpression InterpolatedString InterpolatedSymbol InterpolatedRegularExpression
  EmbeddedStatements EmbeddedVariable Array Hash KeywordHash Assoc AssocSplat Splat Range Implicit
  ImplicitRest Arguments ForwardingArguments BlockArgument Block Lambda ItLocalVariableRead
  BlockLocalVariable Statements Parentheses And Or If Unless Else Case When Begin Defined
  PinnedExpression PinnedVariable`.split(/\s+/),
);

const SAFE_NAVIGATION = 1 << 2;

export function isSafeNavigation({ type, flags }: PrismNode): boolean {
  return type.startsWith("Call") && (flags & SAFE_NAVIGATION) !== 0;
}

export function isToSelf({ children: [receiver] }: PrismNode): boolean {
  return !receiver || receiver.type === "Self";
}

export function isLocalWrite({ type }: PrismNode): boolean {
  return /^LocalVariable(?!Read)/.test(type);
}

/** What the node itself does. `unsteady` are the locals that may be written meanwhile. */
export function ownEffectOf(node: PrismNode, unsteady: ReadonlySet<string>): Effect {
  const { type, value, children } = node;
  switch (type) {
    case "Call":
      if (value === "!") return "none";
      // Sent to `self`, even `name` is some method of the program's own.
      if (!QUERIES.has(value) || (isToSelf(node) && !value.endsWith("?"))) return "change";
      return children[2]?.type === "BlockArgument" ? "change" : "query";
    case "LocalVariableRead":
      return unsteady.has(nameOf(node)) ? "variable" : "none";
    case "InstanceVariableRead":
    case "GlobalVariableRead":
    case "BackReferenceRead":
    case "NumberedReferenceRead":
      return "variable";
    case "ClassVariableRead":
      return "query";
    case "ConstantRead":
    case "ConstantPath":
      return "constant";
    default:
      return PLAIN_TYPES.has(type) || /Parameters?$/.test(type) ? "none" : "change";
  }
}

export function effectOf(root: PrismNode, unsteady: ReadonlySet<string>): Effect {
  if (root.type === "Lambda") return "none";
  const found = new Set(nodesIn([root]).map((node) => ownEffectOf(node, unsteady)));
  if (found.has("change")) return "change";
  if (found.has("query") || (found.has("constant") && found.has("variable"))) return "query";
  return found.has("variable") ? "variable" : found.has("constant") ? "constant" : "none";
}
