import type { Plugin } from "prettier";
import { DEFAULT_OPTIONS } from "../format/options.js";
import {
  RUBY_EXTENSIONS,
  RUBY_FILE_NAMES,
  RUBY_INTERPRETERS,
  RUBY_NAME_ENDINGS,
} from "../syntax/ruby-files.js";
import { parser, templateParser, type FormattedFile } from "./parser.js";
import { printer, templatePrinter } from "./printer.js";

const UNUSED = {
  category: "Ruby",
  description: "Accepted for configs written for @prettier/plugin-ruby. It changes nothing.",
};

const plugin: Plugin<FormattedFile> = {
  languages: [
    {
      name: "Ruby",
      parsers: ["ruby"],
      // To Prettier, an extension is any ending of the name in lower case.
      extensions: [...RUBY_EXTENSIONS, ...RUBY_NAME_ENDINGS.map((ending) => ending.toLowerCase())],
      filenames: RUBY_FILE_NAMES,
      interpreters: RUBY_INTERPRETERS,
      linguistLanguageId: 326,
      vscodeLanguageIds: ["ruby"],
    },
    // It claims no extension, which other plugins want.
    { name: "Ruby in ERB", parsers: ["ruby-erb"] },
  ],
  parsers: { ruby: parser, "ruby-erb": templateParser },
  printers: { [parser.astFormat]: printer, [templateParser.astFormat]: templatePrinter },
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

export default plugin;

/** Prettier takes a module that it is handed for the plugin itself, and does not look at its default. */
export const { languages, parsers, printers, options, defaultOptions } = plugin;
