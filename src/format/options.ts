/** The Prettier options that change our output. */
export interface FormatOptions {
  printWidth?: number;
  tabWidth?: number;
  trailingComma?: "none" | "es5" | "all";
  /** As for @prettier/plugin-ruby: `plugin/disable_auto_ternary` and `plugin/trailing_comma`. */
  rubyPlugins?: string;
  endOfLine?: "lf" | "crlf" | "cr" | "auto";
  requirePragma?: boolean;
  insertPragma?: boolean;
  checkIgnorePragma?: boolean;
}

export const DEFAULT_OPTIONS = { printWidth: 80, tabWidth: 2, trailingComma: "none" } as const;

/** With the oldest Ruby that must read the output, where that is known. */
export interface ProjectFormatOptions extends FormatOptions {
  rubyVersion?: number;
}
