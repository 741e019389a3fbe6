/** The wasm binaries that we run, by their paths in the packages that publish them. */
export const WASM_FILES = {
  runtime: "web-tree-sitter/web-tree-sitter.wasm",
  grammar: "tree-sitter-ruby/tree-sitter-ruby.wasm",
  prism: "@ruby/prism/src/prism.wasm",
  scanner: "tree-sitter-embedded-template/tree-sitter-embedded_template.wasm",
};
