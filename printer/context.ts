import type { Heredoc, Node } from "../src/syntax/index.js";
import type { Doc } from "./builders.js";
import type { Comments } from "./comments.js";
import type { HeldLines } from "./held-lines.js";
import type { PrintOptions } from "./options.js";

/** What the printers of one file share. */
export interface Context {
  text: string;
  options: PrintOptions;
  comments: Comments;
  held: HeldLines;
  /** In the order of their openers. */
  heredocs: readonly Heredoc[];
  /** The strings that are printed as symbols. */
  migrationNames: ReadonlySet<Node>;
  /** Call it once for a node; a layout that needs the result twice shares the Doc. */
  print(node: Node): Doc;
}
