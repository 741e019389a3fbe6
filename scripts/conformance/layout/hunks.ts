import { diffArrays } from "diff";
import { type Node, parse, type Tree } from "../../../src/syntax/index.js";

/** A run of lines that differ. */
export interface Hunk {
  file: string;
  /** In our output. */
  line: number;
  /** Of the innermost node around our lines. */
  kind: string;
  theirs: string[];
  ours: string[];
}

export function findHunks(file: string, theirs: string, ours: string): Hunk[] {
  if (theirs === ours) return [];
  const hunks: Hunk[] = [];
  let line = 1;
  let open: Hunk | undefined;
  for (const { added, removed, value } of diffArrays(theirs.split("\n"), ours.split("\n"))) {
    if (added || removed) {
      if (!open) hunks.push((open = { file, line, kind: "", theirs: [], ours: [] }));
      open[added ? "ours" : "theirs"] = value;
    } else open = undefined;
    if (!removed) line += value.length;
  }
  const tree = parse(ours.replace(/^\uFEFF/, ""));
  return hunks.map((hunk) => ({ ...hunk, kind: kindOf(hunk, tree) }));
}

function kindOf({ line, ours }: Hunk, { lines, program, heredocs, comments }: Tree): string {
  const start = lines.startOf(line) + Math.max(ours[0]?.search(/\S/) ?? 0, 0);
  const end = Math.max(start, lines.endOf(line + ours.length - 1));
  if (heredocs.some(({ content }) => content.start <= start && start < content.end))
    return "heredoc body";
  if (comments.some((comment) => comment.start <= end && start < comment.end)) return "comment";
  let node: Node = program;
  for (;;) {
    const inner: Node | undefined = node.children.find(
      (child) => child.start <= start && end <= child.end + 1,
    );
    if (!inner) return "form" in node ? `${node.kind} (${node.form})` : node.kind;
    node = inner;
  }
}
