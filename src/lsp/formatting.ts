import type { Range as EditorRange, TextEdit } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { findEdits } from "./differences.js";
import type { Draft } from "./draft.js";
import { linesBetween } from "./line-distance.js";

/** What `standard --fix` would do. */
export function fixedText(draft: Draft): string {
  return draft.check({ fix: "safe" }).output ?? draft.text;
}

export function fixAllEdits(draft: Draft): TextEdit[] {
  return editsTo(draft, fixedText(draft));
}

/** What `prettier --write` would do. */
export function formattingEdits(draft: Draft): TextEdit[] {
  return editsTo(draft, draft.format());
}

/**
 * The edits of the whole file that fall on the selected lines. Some edits only work together, as
 * `{` to `do` and `}` to `end`, so the lines grow until the rest would still give the same file.
 */
export function rangeFormattingEdits(draft: Draft, selection: EditorRange): TextEdit[] {
  const sameLineEnds = { endOfLine: draft.lineEnd };
  const formatted = draft.format(sameLineEnds);
  const edits = editsTo(draft, formatted);
  let tried = 0;
  for (let margin = 0; ; margin = Math.max(1, margin * 2)) {
    const chosen = edits.filter(({ range }) => linesBetween(range, selection) <= margin);
    if (chosen.length === 0 || chosen.length === edits.length) return chosen;
    if (chosen.length === tried) continue;
    tried = chosen.length;
    const partial = TextDocument.applyEdits(draft.document, chosen);
    if (draft.format(sameLineEnds, partial) === formatted) return chosen;
  }
}

function editsTo({ document, text }: Draft, target: string): TextEdit[] {
  return findEdits(text, target).map(({ start, end, text: newText }) => ({
    range: { start: document.positionAt(start), end: document.positionAt(end) },
    newText,
  }));
}
