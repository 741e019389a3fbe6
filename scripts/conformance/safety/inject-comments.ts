import type { Node, Range, Tree } from "../../../src/syntax/index.js";

/** Where a comment goes at a line end: after the code, on a line of its own below, or nowhere. */
export type Placement = "trailing" | "below" | "none";

/** Puts a numbered comment at each line end where Ruby allows one and `place` asks for one. */
export function injectComments(tree: Tree, place: () => Placement, words = "note"): string {
  const { lines } = tree;
  const closed = linesThatTakeNoComment(tree);
  const opensHeredoc = new Set(tree.heredocs.map(({ content }) => lines.lineOf(content.start) - 1));
  const injected: string[] = [];
  for (let line = 1; line < lines.count; line++) {
    const text = lines.textOf(line);
    const placement = closed.has(line) || text.endsWith("\\") ? "none" : place();
    const gap = placement === "below" && !opensHeredoc.has(line) ? "\n" : " ";
    injected.push(placement === "none" ? text : `${text}${gap}# ${words} ${line}`);
  }
  return [...injected, lines.textOf(lines.count)].join("\n");
}

/** The lines that end inside a literal, a comment or the data section. */
function linesThatTakeNoComment({ program, comments, heredocs, lines }: Tree): Set<number> {
  const closed = new Set<number>();
  const close = ({ start, end }: Range): void => {
    for (let line = lines.lineOf(start); line < lines.lineOf(end); line++) closed.add(line);
  };
  for (const { start, end } of comments) close({ start, end: end + 1 });
  for (const { content, terminator } of heredocs) {
    close({ start: content.start, end: terminator.end + 1 });
  }
  if (program.data) close(program.data);
  const pending: Node[] = [program];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (isLiteralText(node)) close(node);
    else for (const child of node.children) pending.push(child);
  }
  return closed;
}

function isLiteralText(node: Node): boolean {
  if (node.kind === "array") return node.form === "words" || node.form === "symbols";
  return ["string", "symbol", "regexp", "shell", "verbatim"].includes(node.kind);
}
