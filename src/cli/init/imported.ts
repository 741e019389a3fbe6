import type { IgnoreEntry } from "../../project/config.js";

/** Prettier's options, as far as another tool's settings have a say in them. */
export interface Layout {
  printWidth?: number;
  tabWidth?: number;
  trailingComma?: "none" | "all";
  rubyPlugins?: string;
}

/** Another tool's settings in our terms. Patterns start from where `--init` runs. */
export interface Imported {
  /** The name of the file that they come from. */
  source: string;
  ignore: IgnoreEntry[];
  todo: IgnoreEntry[];
  rubyVersion?: number;
  layout: Layout;
  /** A sentence for each thing that was not carried over. */
  left: string[];
}

export const SINGLE_QUOTES = "The style is fixed, so strings get double quotes.";
