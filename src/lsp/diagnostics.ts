import { DiagnosticSeverity, type Diagnostic } from "vscode-languageserver";
import type { Offense, Severity } from "../lint/offense.js";
import type { Draft } from "./draft.js";

const LEVELS: Record<Severity, DiagnosticSeverity> = {
  info: DiagnosticSeverity.Hint,
  refactor: DiagnosticSeverity.Hint,
  convention: DiagnosticSeverity.Information,
  warning: DiagnosticSeverity.Warning,
  error: DiagnosticSeverity.Error,
  fatal: DiagnosticSeverity.Error,
};

export function diagnosticsOf(draft: Draft): Diagnostic[] {
  return draft.offenses.map((offense) => toDiagnostic(offense, draft));
}

export function toDiagnostic(offense: Offense, draft: Draft): Diagnostic {
  const { range, tier, severity, rule, message } = offense;
  return {
    range: draft.toEditorRange(range),
    severity: tier === "advice" ? DiagnosticSeverity.Hint : LEVELS[severity],
    code: rule,
    source: "standard",
    message,
  };
}
