import type { Node, Range, Tree } from "../../syntax/index.js";
import type { Edit } from "../offense.js";
import { SCOPE_KINDS } from "../vocabulary/kinds.js";
import { contains, firstIndex, span, textOf } from "../vocabulary/ranges.js";
import { enclosing, findAll } from "../vocabulary/search.js";

const WORDS = /\w+[?!]?/g;

/** For `analyze`. Tells whether a fix stands in a place where no rule can vouch for it. */
export function doubter(tree: Tree): (edits: readonly Edit[]) => boolean {
  const landmarks = findAll(tree.program, ["def", "defined", "verbatim"]).sort(
    (one, other) => one.start - other.start,
  );
  // Code that we could not read may declare or use any local of its scope.
  const unreadScopes = landmarks
    .filter(({ kind }) => kind === "verbatim")
    .map((node): Range => enclosing(node, SCOPE_KINDS) ?? tree.program);

  return (edits) => {
    const [first] = edits;
    if (!first) return false;
    const extent = span(first, edits.at(-1) ?? first);
    if (unreadScopes.some((scope) => contains(scope, extent))) return true;
    let node: Node | null | undefined =
      landmarks[firstIndex(landmarks, ({ start }) => start >= extent.start) - 1];
    for (; node; node = enclosing(node, ["def", "defined"])) {
      // `defined?` answers by the form of its operand, and not by its value.
      if (node.kind === "defined" && contains(node.value, extent)) return true;
      if (node.kind === "def" && contains(node, extent)) return adds(node.name.text, edits, tree);
    }
    return false;
  };
}

/** In `def strip`, `lstrip.rstrip` would become endless recursion. */
function adds(name: string, edits: readonly Edit[], tree: Tree): boolean {
  const countIn = (texts: string[]): number =>
    texts.flatMap((text) => text.match(WORDS) ?? []).filter((word) => word === name).length;
  return countIn(edits.map(({ text }) => text)) > countIn(edits.map((edit) => textOf(edit, tree)));
}
