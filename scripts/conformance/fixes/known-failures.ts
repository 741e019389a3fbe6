/**
 * Corpus files in which a directive that the check adds no longer silences its offense after
 * formatting: the printer splits or reorders its line, as with `a; b`. Take names off; add none.
 */
export const KNOWN_DIRECTIVE_FAILURES: ReadonlySet<string> = new Set([
  "ruby-3.1.2/lib/irb/workspace.rb",
  "ruby-3.1.2/lib/pp.rb",
  "ruby-3.1.2/lib/rdoc/generator/darkfish.rb",
  "ruby-3.1.2/lib/rdoc/markdown.rb",
  "ruby-3.1.2/lib/socket.rb",
]);
