import { isKind, stringValue } from "../../src/lint/index.js";
import type { Node, Range } from "../../src/syntax/index.js";

/** One `%…` of a format string, with its offsets in that string. */
export interface Field extends Range {
  /** `s`, `d` and so on; `s` for `%{name}`; `%` for `%%`; empty if an interpolation may hold it. */
  type: string;
  flags: string;
  /** As typed: digits, `*`, `*2$` or `HOLE`. */
  width: string | null;
  precision: string | null;
  name: string | null;
  /** 2 for `%2$s`. */
  position: number | null;
}

/** Stands for an interpolation in a format string. */
export const HOLE = "\uFFFC";

const AMOUNT = String.raw`\d+|\*(?:\d+\$)?|${HOLE}`;
const MODIFIER = new RegExp(
  String.raw`(?<position>\d+)\$|(?<flag>[ #0+-])|(?<width>${AMOUNT})|\.(?<precision>${AMOUNT}|)|<(?<name>\w+)>`,
  "y",
);
const ENDING = /(?<type>[aAbBcdeEfgGiopsuxX])|\{(?<name>\w+)\}/y;

/** The text of a string literal with a `HOLE` for each interpolation; null for other nodes. */
export function templateOf(node: Node | null | undefined): string | null {
  if (node?.kind === "concatenation") return node.strings.map(templateOf).join("");
  if (!isKind(node, ["string", "heredoc"])) return null;
  return (
    stringValue(node) ?? node.parts.map((part) => (part.kind === "text" ? part.raw : HOLE)).join("")
  );
}

/** A `%` that starts no valid field is passed over. */
export function parseFormat(template: string): Field[] {
  const fields: Field[] = [];
  for (let at = template.indexOf("%"); at >= 0;) {
    const field = readField(template, at);
    if (field) fields.push(field);
    at = template.indexOf("%", field?.end ?? at + 1);
  }
  return fields;
}

function readField(template: string, start: number): Field | null {
  const blank = { flags: "", width: null, precision: null, name: null, position: null };
  const field: Field = { ...blank, type: "%", start, end: start + 1 };
  const take = (pattern: RegExp): Record<string, string | undefined> | undefined => {
    pattern.lastIndex = field.end;
    const match = pattern.exec(template);
    field.end += match?.[0].length ?? 0;
    return match?.groups;
  };
  if (template[field.end] === "%") return { ...field, end: start + 2 };
  for (let modifier = take(MODIFIER); modifier; modifier = take(MODIFIER)) {
    field.flags += modifier.flag ?? "";
    field.width = modifier.width ?? field.width;
    field.precision = modifier.precision ?? field.precision;
    field.name = modifier.name ?? field.name;
    if (modifier.position) field.position = Number(modifier.position);
  }
  const ending = take(ENDING);
  if (ending) return { ...field, type: ending.type ?? "s", name: ending.name ?? field.name };
  return template[field.end - 1] === HOLE ? { ...field, type: "" } : null;
}
