import {
  CodeActionKind,
  CodeActionTriggerKind,
  type CodeAction,
  type CodeActionContext,
  type CodeActionParams,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver";
import { FORMAT_RULE } from "../check/catalogue.js";
import { unlessUnreadable } from "../check/examiner.js";
import { languageOf } from "../check/languages.js";
import type { Edit, Offense } from "../lint/offense.js";
import { toDiagnostic } from "./diagnostics.js";
import type { Draft } from "./draft.js";
import { fixAllEdits, formattingEdits } from "./formatting.js";
import { linesBetween } from "./line-distance.js";

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.standard`;

type Proposal = CodeAction & { edits: TextEdit[] };

/** With `isVersioned`, the editor can refuse an action that was made for an older text. */
export function codeActionsFor(
  draft: Draft,
  { range, context }: CodeActionParams,
  isVersioned: boolean,
): CodeAction[] {
  const proposals: Proposal[] = [];
  if (isWanted(CodeActionKind.QuickFix, context)) {
    const isInRange = (offense: Offense): boolean =>
      linesBetween(draft.toEditorRange(offense.range), range) === 0;
    const offenses = draft.offenses.some(isInRange)
      ? draft.offensesWithEdits.filter(isInRange)
      : [];
    proposals.push(...quickFixesFor(offenses, draft).flat());
  }
  // An editor asks by itself at each move of the cursor, and fixing a whole file is too slow for that.
  const isIdle = !context.only && context.triggerKind === CodeActionTriggerKind.Automatic;
  if (!isIdle && isWanted(FIX_ALL, context)) {
    proposals.push({ title: "Fix all with standard", kind: FIX_ALL, edits: fixAllEdits(draft) });
  }
  return proposals
    .filter(({ edits }) => edits.length > 0)
    .map(({ edits, ...action }) => ({
      ...action,
      edit: toWorkspaceEdit(edits, draft, isVersioned),
    }));
}

/** A list for each offense. */
export function quickFixesFor(offenses: readonly Offense[], draft: Draft): Proposal[][] {
  const language = languageOf(draft.settings.options);
  // Nothing fixes or disables the offense of a text that cannot be parsed.
  const source = offenses.length > 0 ? unlessUnreadable(() => language.open(draft.text)) : null;
  return offenses.map((offense) =>
    source ? quickFixes(offense, draft, language.disable(source, offense)) : [],
  );
}

function isWanted(kind: string, { only }: CodeActionContext): boolean {
  return !only || only.some((wanted) => `${kind}.`.startsWith(`${wanted}.`));
}

function quickFixes(offense: Offense, draft: Draft, directives: Edit[]): Proposal[] {
  const { rule, fix } = offense;
  const common = { kind: CodeActionKind.QuickFix, diagnostics: [toDiagnostic(offense, draft)] };
  if (rule === FORMAT_RULE.name) {
    return [
      { ...common, title: "Format the file", isPreferred: true, edits: formattingEdits(draft) },
    ];
  }
  const disabling = {
    ...common,
    title: `Disable ${rule} for this line`,
    edits: directives.map((edit) => draft.toTextEdit(edit)),
  };
  if (!fix) return [disabling];
  const risk = fix.whyUnsafe ? `: ${fix.whyUnsafe}` : "";
  const fixing = {
    ...common,
    title: fix.safe ? `Fix ${rule}` : `Fix ${rule} (may change behavior)${risk}`,
    isPreferred: fix.safe,
    edits: fix.edits.map((edit) => draft.toTextEdit(edit)),
  };
  return [fixing, disabling];
}

function toWorkspaceEdit(edits: TextEdit[], draft: Draft, isVersioned: boolean): WorkspaceEdit {
  const { uri, version } = draft.document;
  return isVersioned
    ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
    : { changes: { [uri]: edits } };
}
