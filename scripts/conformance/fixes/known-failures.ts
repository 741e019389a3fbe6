/**
 * Corpus files in which a directive that the check adds no longer silences its offense after
 * formatting: the printer splits `begin; if a`, or parts an `eval`
 * from its `__LINE__`. Take names off; add none.
 */
export const KNOWN_DIRECTIVE_FAILURES: ReadonlySet<string> = new Set([
  "ruby-3.1.2/lib/irb/workspace.rb",
  "ruby-3.1.2/lib/rdoc/markdown.rb",
]);
