import {
  defineRule,
  findNode,
  heredocsIn,
  isListOnly,
  mayHaveEffect,
  remove,
  replace,
  soleArgument,
  unsafe,
  type Edit,
} from "../../src/lint/index.js";
import type { Node, Tree } from "../../src/syntax/index.js";
import { mayBeNoPath, openedOnlyFor } from "./shared/opened-file.js";

const WRITE_MODE = /^w\+?[tb]?$/;

export default defineRule({
  name: "Style/FileWrite",
  tier: "gate",
  fix: "safe",
  rewrites: ["open", "write", "binwrite"],
  why: "`File.write` opens, writes and closes the file in one call.",
  bad: 'File.open(path, "w") { |file| file.write(report) }',
  good: "File.write(path, report)",
  differs:
    "There is no fix when the content is made from the open file. A file that is itself an argument of `write` is accepted.",
  fixSafety:
    "The fix is unsafe when making the content may have an effect or read the disk, since the file is now emptied after that and not before. It is also unsafe for a splat or what looks like a file descriptor, such as `fd` or `fileno`. It assumes that any other argument is a path, and that no test stubs `File.open`.",
  calls: {
    open(open, { report, text, tree }) {
      const file = openedOnlyFor(open, "write");
      const content = file?.message && soleArgument(file.message);
      if (!content || content.kind === "splat" || !WRITE_MODE.test(file.mode)) return;
      const method = file.mode.endsWith("b") ? "binwrite" : "write";
      const edits = [
        replace({ start: open.name.start, end: content.start }, `${method}(${text(file.path)}, `),
        ...closeAfter(content, file.whole, tree),
      ];
      const usesFile = findNode(
        content,
        (node) => node.kind === "local" && node.variable.scope === open.block,
      );
      // `File.open` empties the file before the content is evaluated, and `File.write` after.
      const mayDiffer = mayHaveEffect(content) || isListOnly(content) || mayBeNoPath(file.path);
      report(file.whole, `Use \`File.${method}\`.`, usesFile ? null : unsafe(edits, mayDiffer));
    },
  },
});

/** Ends the call after the content, sparing the lines of a heredoc in the block. */
function closeAfter(content: Node, whole: Node, tree: Tree): Edit[] {
  const terminator = heredocsIn(content, tree).at(-1)?.terminator;
  if (!terminator || terminator.end < content.end || terminator.end > whole.end) {
    return [replace({ start: content.end, end: whole.end }, ")")];
  }
  const lineEnd = tree.lines.endOf(tree.lines.lineOf(content.end));
  return [
    replace({ start: content.end, end: lineEnd }, ")"),
    remove({ start: terminator.end, end: whole.end }),
  ];
}
