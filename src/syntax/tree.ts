import type { Lines } from "./lines.js";
import type { Comment, Heredoc, Program } from "./nodes/index.js";

/** A parsed file: plain objects, with nothing of tree-sitter left in them. */
export interface Tree {
  /** With `\n` line ends and no byte-order mark. */
  text: string;
  lines: Lines;
  program: Program;
  /** In source order. */
  comments: Comment[];
  /** In the order of their contents. */
  heredocs: Heredoc[];
}
