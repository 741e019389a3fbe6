import type { Offense, Severity } from "../lint/offense.js";
import { printable } from "./escape.js";
import type { Palette } from "./palette.js";

export const FORMAT_RULE_NAME = "Layout/Format";

/** `Style/AndOr: Use …`, not yet escaped. */
export function namedMessage({ rule, message }: Offense): string {
  return `${rule}: ${message}`;
}

/** `a.rb:2:21` */
export function printPlace(path: string, { location }: Offense, palette: Palette): string {
  return `${palette.path(printable(path))}:${location.line}:${location.column}`;
}

export function printSeverityLetter(severity: Severity, palette: Palette): string {
  return palette[severity](severity.charAt(0).toUpperCase());
}

/** `[Correctable] Style/AndOr: Use …` */
export function printTaggedMessage(offense: Offense, palette: Palette): string {
  const message = printable(namedMessage(offense));
  if (offense.isPutOff && offense.corrected) return `${palette.good("[Todo]")} ${message}`;
  if (offense.corrected) return `${palette.good("[Corrected]")} ${message}`;
  return offense.fix ? `${palette.faint("[Correctable]")} ${message}` : message;
}

/** `a.rb:2:21: C: [Correctable] Style/AndOr: Use …`, as compilers write it. */
export function printCompilerLine(path: string, offense: Offense, palette: Palette): string {
  return [
    printPlace(path, offense, palette),
    printSeverityLetter(offense.severity, palette),
    printTaggedMessage(offense, palette),
  ].join(": ");
}
