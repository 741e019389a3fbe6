import type { Node, Range, Tree } from "../../syntax/index.js";
import { isKind, SCOPE_KINDS } from "../../syntax/query/kinds.js";
import { precedesArgument } from "../../syntax/query/precedence.js";
import { contains, firstIndex, span, textOf } from "../../syntax/query/ranges.js";
import { enclosing, findAll } from "../../syntax/query/search.js";
import type { Edit } from "../offense.js";

const WORDS = /\w+[?!]?/g;
const DEFINITION_KINDS = [
  "def",
  "defined",
  "verbatim",
  "class",
  "module",
  "constantTarget",
] as const;
const CORE_CLASSES = ["Array", "Dir", "File", "Hash", "Proc", "Regexp", "String", "Time"];

/** For `analyze`. Tells whether a fix stands in a place where no rule can vouch for it. */
export function whyFixIsUnsafe(tree: Tree): (edits: readonly Edit[], offense: Range) => boolean {
  const definitions = findAll(tree.program, DEFINITION_KINDS).sort(
    (one, other) => one.start - other.start,
  );
  const namesakes = new Set(definitions.flatMap(shadowedCoreClass));
  // Code that we could not read may declare or use any local of its scope.
  const unreadScopes = definitions
    .filter(({ kind }) => kind === "verbatim")
    .map((node): Range => enclosing(node, SCOPE_KINDS) ?? tree.program);

  return (edits, offense) => {
    const [first, last] = [edits[0], edits.at(-1)];
    if (!first || !last) return false;
    if (/[\w?!]$/.test(last.text) && precedesArgument(last, tree)) return true;
    const extent = span(first, last);
    if (unreadScopes.some((scope) => contains(scope, extent))) return true;
    if (namesakes.size > 0 && namesakes.has(/^\w*/.exec(textOf(offense, tree))?.[0] ?? ""))
      return true;
    let node: Node | null | undefined =
      definitions[firstIndex(definitions, ({ start }) => start >= extent.start) - 1];
    for (; node; node = enclosing(node, ["def", "defined"])) {
      // `defined?` answers by the form of its operand, and not by its value.
      if (node.kind === "defined" && contains(node.value, extent)) return true;
      if (node.kind === "def" && contains(node, extent)) return adds(node.name.text, edits, tree);
    }
    return false;
  };
}

/** Where a namespace has an `Array` of its own, `Array.new` is not `[]`. */
function shadowedCoreClass(node: Node): string[] {
  const constant = isKind(node, ["class", "module"]) ? node.path : node;
  if (!isKind(constant, ["constant", "constantTarget"])) return [];
  const isNested = constant.scope !== null || enclosing(node, ["class", "module"]) !== null;
  return isNested && CORE_CLASSES.includes(constant.name.text) ? [constant.name.text] : [];
}

/** In `def strip`, `lstrip.rstrip` would become endless recursion. */
function adds(name: string, edits: readonly Edit[], tree: Tree): boolean {
  const countIn = (texts: string[]): number =>
    texts.flatMap((text) => text.match(WORDS) ?? []).filter((word) => word === name).length;
  return countIn(edits.map(({ text }) => text)) > countIn(edits.map((edit) => textOf(edit, tree)));
}
