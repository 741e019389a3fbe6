import { DisabledLayout } from "../format/disabled-layout.js";
import { isOptedOut } from "../format/format.js";
import type { FormatOptions } from "../format/options.js";
import { restoreText, type ParsedSource } from "../format/source.js";
import { findDifference } from "../guard/index.js";
import type { Attempt } from "../lint/fixes/attempt.js";
import { applyEdits } from "../lint/fixes/edits.js";
import { fitFixes } from "../lint/fixes/indentation.js";
import { clearLeftovers } from "../lint/fixes/leftovers.js";
import { isIgnoreComment } from "../syntax/query/tool-comments.js";
import { tryOpen } from "./examiner.js";

/** The fixed source with its new lines indented, if the guard finds that to be the same program. */
export function fitToPlace(
  before: ParsedSource,
  { source, applied }: Attempt<ParsedSource>,
  rubyVersion: number,
): ParsedSource {
  const fixes = applied.map(({ fix }) => fix?.edits ?? []);
  const edits = [
    ...fitFixes(before.tree, fixes, source.tree),
    ...clearLeftovers(before.tree, fixes.flat(), source.tree),
  ].sort((one, other) => one.start - other.start);
  if (edits.length === 0) return source;
  const fitted = tryOpen(restoreText(source, applyEdits(source.tree.text, edits)), rubyVersion);
  return fitted && !findDifference(source.reading, fitted.reading) ? fitted : source;
}

/** Whether the printer may leave some of the file as typed, and so a fix in it unindented. */
export function mayKeepLayout({ tree }: ParsedSource, options: FormatOptions): boolean {
  return (
    isOptedOut(tree.text, options) ||
    new DisabledLayout(tree).touches(tree.program) ||
    tree.comments.some(isIgnoreComment)
  );
}
