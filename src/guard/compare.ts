import type { Range } from "../syntax/index.js";
import { isAllowedChange, normalize, normalizeComment, type Setting } from "./allowances.js";
import { findMigrationNames } from "./migration-names.js";
import { textOf, toTextRange, type Parse } from "./prism/parse.js";
import { buildTree, type Child, type PrismNode } from "./prism/tree.js";
import type { Reading } from "./reading.js";

/** What formatting would harm, and where that is in the input. */
export interface Difference extends Range {
  subject: "encoding" | "shebang" | "syntax" | "meaning" | "comment" | "data";
}

const FILE_START = { start: 0, end: 0 };

/** Null when the output is the same program as the input, with the same comments. */
export function findDifference(input: Reading, printed: Reading): Difference | null {
  const before = input.parsed;
  const after = printed.parsed;
  const at = (subject: Difference["subject"], range: Range): Difference => ({
    subject,
    ...toTextRange(before, range),
  });

  if (input.encoding !== printed.encoding) return at("encoding", FILE_START);
  if (hasShebang(before) !== hasShebang(after)) return at("shebang", FILE_START);
  const node = findChangedNode(before, after);
  if (printed.error) return at("syntax", node ?? FILE_START);
  if (node) return at("meaning", node);
  const comment = findChangedComment(before, after);
  if (comment) return at("comment", comment);
  if (dataOf(before) !== dataOf(after)) return at("data", before.data ?? FILE_START);
  return null;
}

/** The first node that differs; failing that, the one that the output has a syntax error in. */
function findChangedNode(input: Parse, output: Parse): Range | null {
  const root = buildTree(input, normalize);
  let names: Set<PrismNode> | undefined;
  const setting: Setting = {
    encoding: input.encoding,
    migrationNames: () => (names ??= findMigrationNames(root)),
  };
  const errorOffset = output.errors[0]?.start ?? -1;
  let aroundError: Range | null = null;

  // Triples of a node, its counterpart and its parent. Past the end of a list a node is undefined.
  const pending: (Child | undefined)[] = [root, buildTree(output, normalize), root];
  while (pending.length > 0) {
    const parent = pending.pop();
    const after = pending.pop();
    const before = pending.pop();
    if (!before || !after) {
      if (before !== after) return before ?? parent ?? FILE_START;
    } else if (isAlike(before, after)) {
      if (after.start <= errorOffset && errorOffset <= after.end) aroundError = before;
      const count = Math.max(before.children.length, after.children.length);
      for (let index = count - 1; index >= 0; index--) {
        pending.push(before.children[index], after.children[index], before);
      }
    } else if (!isAllowedChange(before, after, setting)) {
      return before;
    }
  }
  return aroundError;
}

export function isAlike(before: PrismNode, after: PrismNode): boolean {
  return before.type === after.type && before.flags === after.flags && before.value === after.value;
}

function findChangedComment(input: Parse, output: Parse): Range | null {
  const changed = input.comments.find((comment, index) => {
    const counterpart = output.comments[index];
    if (!counterpart) return true;
    const before = textOf(input, comment);
    const after = textOf(output, counterpart);
    return before !== after && normalizeComment(before) !== normalizeComment(after);
  });
  if (changed) return changed;
  const isAdded = output.comments.length > input.comments.length;
  return isAdded ? (input.comments.at(-1) ?? FILE_START) : null;
}

function hasShebang(parsed: Parse): boolean {
  return textOf(parsed, { start: 0, end: 2 }) === "#!";
}

/** What `DATA` reads: all that follows the `__END__` line. */
export function dataOf(parsed: Parse): string | null {
  return parsed.data && textOf(parsed, parsed.data).replace(/^.*\n?/, "");
}
