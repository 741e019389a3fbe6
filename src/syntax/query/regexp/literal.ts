import { unescapeDouble } from "../../escapes.js";
import type { Node } from "../../index.js";

/** The one string that a pattern matches. */
export interface FixedText {
  value: string;
  /** A Ruby string literal, with the pattern's own escapes. */
  source: string;
}

const FIXED = /^(?:[\w \t-\r\-,"'!#%&<>=;:`~/]|\\[^\dAbBcCdDgGhHkKMpPRsSwWXzZ])*$/;

/** The pattern of a regexp literal that has no flags and no interpolation; else null. */
export function plainPattern(node: Node | null | undefined): string | null {
  if (node?.kind !== "regexp" || node.flags !== "" || node.parts.length > 1) return null;
  const [part] = node.parts;
  return part?.kind === "interpolation" ? null : (part?.raw ?? "");
}

/** Null unless the pattern is made of plain ASCII characters and of escapes that stand for one. */
export function fixedText(pattern: string | null | undefined): FixedText | null {
  if (typeof pattern !== "string" || !FIXED.test(pattern)) return null;
  const content = pattern
    .replace(/\\(.)/gs, (escape, next: string) => (/[aefnrtuvx\\\n]/.test(next) ? escape : next))
    .replace(/"|#(?=[{$@])/g, "\\$&");
  return { value: unescapeDouble(pattern), source: `"${content}"` };
}
