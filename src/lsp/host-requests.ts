// For a host such as Ruby LSP, which keeps the documents itself and tells an add-on of no edit,
// save or close. Each request brings the whole text, and the settings are read anew for it.
import {
  PositionEncodingKind,
  type CodeAction,
  type Connection,
  type Diagnostic,
  type Position,
  type Range,
  type TextEdit,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { quickFixesFor } from "./code-actions.js";
import type { CurrentSettings } from "./current-settings.js";
import { toDiagnostic } from "./diagnostics.js";
import type { Draft } from "./draft.js";
import { fixedText, rangeFormattingEdits } from "./formatting.js";
import type { OpenDocuments } from "./open-documents.js";
import { pathOf } from "./settings.js";

interface HostDocument {
  uri: string;
  version: number;
  text: string;
  /** How the host's editor counts the characters of a line. */
  positionEncoding: PositionEncodingKind;
}

/** With `fixesOnFormat`, formatting applies the safe fixes too: a host has no other fix on save. */
export function answerHost(
  connection: Connection,
  documents: OpenDocuments,
  settings: CurrentSettings,
  fixesOnFormat: boolean,
): void {
  const answer = <Item>(
    { uri, version, text }: HostDocument,
    respond: (draft: Draft) => Item[],
  ): Promise<Item[]> =>
    documents.answerOnce(TextDocument.create(uri, "ruby", version, text), respond);

  connection.onRequest("standard/diagnose", (params: HostDocument) =>
    answer(params, (draft) => diagnosticsWithFixes(draft, params.positionEncoding)),
  );
  connection.onRequest("standard/format", async (params: HostDocument) => {
    const format = (draft: Draft): string[] => [fixesOnFormat ? fixedText(draft) : draft.format()];
    return (await answer(params, format))[0] ?? null;
  });
  connection.onRequest("standard/formatRange", (params: HostDocument & { range: Range }) =>
    answer(params, (draft) =>
      recountEdits(rangeFormattingEdits(draft, params.range), draft, params.positionEncoding),
    ),
  );
  connection.onRequest("standard/dependsOn", ({ uris }: { uris: string[] }) =>
    settings.dependOn(uris.flatMap((uri) => pathOf(uri) ?? [])),
  );
}

/** Ruby LSP offers as quick fixes what it finds under `data.code_actions`. */
function diagnosticsWithFixes(draft: Draft, encoding: PositionEncodingKind): Diagnostic[] {
  const { uri, version } = draft.document;
  const offenses = draft.offensesWithEdits;
  const fixes = quickFixesFor(offenses, draft);
  return offenses.map((offense, index) => {
    const diagnostic = toDiagnostic(offense, draft);
    const actions = (fixes[index] ?? [])
      .filter(({ edits }) => edits.length > 0)
      .map(({ title, kind, isPreferred, edits }): CodeAction => {
        const change = {
          textDocument: { uri, version },
          edits: recountEdits(edits, draft, encoding),
        };
        return { title, kind, isPreferred, edit: { documentChanges: [change] } };
      });
    const range = recount(diagnostic.range, draft, encoding);
    return { ...diagnostic, range, data: { code_actions: actions } };
  });
}

function recountEdits(edits: TextEdit[], draft: Draft, encoding: PositionEncodingKind): TextEdit[] {
  return edits.map((edit) => ({ ...edit, range: recount(edit.range, draft, encoding) }));
}

/** Our positions count UTF-16 code units. */
function recount(range: Range, { document }: Draft, encoding: PositionEncodingKind): Range {
  if (encoding === PositionEncodingKind.UTF16) return range;
  const recounted = (end: Position): Position => {
    const before = document.getText({ start: { line: end.line, character: 0 }, end });
    const isBytes = encoding === PositionEncodingKind.UTF8;
    return { line: end.line, character: isBytes ? Buffer.byteLength(before) : [...before].length };
  };
  return { start: recounted(range.start), end: recounted(range.end) };
}
