import type { Doc, Printer } from "prettier";
import { builders } from "prettier/doc";
import { insertPragma } from "../format/pragma.js";
import type { FormattedFile } from "./parser.js";

export const printer: Printer<FormattedFile> = {
  print({ node }, options) {
    if (options.parentParser) return printEmbedded(node.output);
    // The output has its line ends already, and "lf" tells Prettier to pass them through.
    options.endOfLine = "lf";
    return node.output;
  },
  insertPragma,
  getVisitorKeys: () => [],
  // What `--debug-check` compares. The guard has compared the real trees by then.
  massageAstNode: ({ output }: FormattedFile) => ({ output: output.replaceAll("\r\n", "\n") }),
};

/** A hard line indents a fence in a list, but it would trim white space that a heredoc needs. */
function printEmbedded(output: string): Doc {
  const { hardline, literalline } = builders;
  const lines = output.replace(/\n$/, "").split("\n");
  return lines.map((line) => [line, /[ \t]$/.test(line) ? literalline : hardline]);
}

/** A pragma would be a change to the markup. */
export const templatePrinter: Printer<FormattedFile> = { ...printer, insertPragma: undefined };
