import type { ParserOptions } from "prettier";
import { formatSource } from "../format/format.js";
import { fromLineFeeds } from "../format/line-ends.js";
import { openSource } from "../format/source.js";
import { definePlugin } from "../plugin/definition.js";
import { formatOptionsOf } from "../plugin/parser.js";
import { formatTemplate } from "../template/format.js";
import { openTemplate } from "../template/template.js";
import { loadParsersFor } from "./parsers.js";

/** For `prettier/standalone`, where a text is no file and belongs to no project. */
export const plugin = definePlugin({
  async ruby(text, options) {
    await loadParsersFor({ path: "" });
    if (!options.parentParser) {
      return formatSource(openSource(withLineEnds(text, options)), formatOptionsOf(options));
    }
    // A fence in Markdown gets its line ends from the text around it, and not its trailing commas.
    const { printWidth, tabWidth } = options;
    return formatSource(openSource(text), { printWidth, tabWidth });
  },
  async erb(text, options) {
    await loadParsersFor({ path: "", isTemplate: true });
    return formatTemplate(openTemplate(withLineEnds(text, options)), formatOptionsOf(options));
  },
});

/** Prettier has made them line feeds, in markup and after `__END__` too. */
function withLineEnds(text: string, { endOfLine }: ParserOptions): string {
  return fromLineFeeds(text, endOfLine === "crlf" ? "crlf" : "lf");
}
