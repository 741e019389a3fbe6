import type { Plugin } from "prettier";
import { DEFAULT_OPTIONS } from "../format/options.js";
import {
  RUBY_EXTENSIONS,
  RUBY_FILE_NAMES,
  RUBY_INTERPRETERS,
  RUBY_NAME_ENDINGS,
} from "../syntax/ruby-files.js";
import { rubyParser, templateParser, type FormattedFile, type Formatter } from "./parser.js";
import { printer, templatePrinter } from "./printer.js";

const UNUSED = {
  category: "Ruby",
  description: "Accepted for configs written for @prettier/plugin-ruby. It changes nothing.",
};

/** All that the plugin does one way on Node, and another in a browser. */
export interface Formatters {
  ruby: Formatter;
  erb: Formatter;
}

export function definePlugin(formatters: Formatters): Plugin<FormattedFile> {
  const [ruby, erb] = [rubyParser(formatters.ruby), templateParser(formatters.erb)];
  return {
    languages: [
      {
        name: "Ruby",
        parsers: ["ruby"],
        // To Prettier, an extension is any ending of the name in lower case.
        extensions: [
          ...RUBY_EXTENSIONS,
          ...RUBY_NAME_ENDINGS.map((ending) => ending.toLowerCase()),
        ],
        filenames: RUBY_FILE_NAMES,
        interpreters: RUBY_INTERPRETERS,
        linguistLanguageId: 326,
        vscodeLanguageIds: ["ruby"],
      },
      // It claims no extension, which other plugins want.
      { name: "Ruby in ERB", parsers: ["ruby-erb"] },
    ],
    parsers: { ruby, "ruby-erb": erb },
    printers: { [ruby.astFormat]: printer, [erb.astFormat]: templatePrinter },
    options: {
      rubyPlugins: {
        category: "Ruby",
        description:
          "plugin/disable_auto_ternary, plugin/trailing_comma, or both with a comma between.",
        type: "string",
        default: "",
      },
      rubySingleQuote: { ...UNUSED, type: "boolean", default: false },
      rubyExecutablePath: { ...UNUSED, type: "string", default: "ruby" },
    },
    defaultOptions: DEFAULT_OPTIONS,
  };
}
