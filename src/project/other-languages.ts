import { extname } from "node:path";

/**
 * Much JavaScript, Python or YAML is valid Ruby too, and would be ruined by Ruby's layout. An
 * extension that Ruby also goes by, such as `.cgi`, `.spec` or `.erb`, does not belong here.
 */
const EXTENSIONS = new Set(
  `js mjs cjs jsx ts mts cts tsx coffee vue svelte astro
  json jsonc json5 jsonl yml yaml toml ini xml svg csv tsv lock
  html htm css scss sass less styl haml slim liquid hbs mustache ejs pug
  md markdown mdx rst adoc rdoc tex feature
  rbs cr ex exs erl py pyi pl pm php lua r jl tcl
  sh bash zsh fish ps1 bat cmd awk mk cmake nix tf hcl
  c h cc cpp cxx hpp m mm cs fs go rs zig nim d swift dart
  java kt kts scala groovy gradle clj cljs el lisp scm hs ml elm
  sql graphql gql proto`.split(/\s+/),
);

/** Why a file that was named is not to be taken for Ruby; null if it may be. */
export function whyNotRuby(file: string): string | null {
  const extension = extname(file);
  return EXTENSIONS.has(extension.slice(1).toLowerCase())
    ? `Left alone, as ${extension} is another language's extension. ` +
        "--only-recognized-file-types skips such files."
    : null;
}
