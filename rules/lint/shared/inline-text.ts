import {
  frozenStringSetting,
  isKind,
  isLiteral,
  replace,
  unsafe,
  type Context,
  type Fix,
} from "../../../src/lint/index.js";
import type { Interpolation, Tree } from "../../../src/syntax/index.js";

const OPEN_ESCAPE = /\\(?:[0-7]{1,2}|x\p{AHex})$/u;

/** `%W[]` and `%I[]` split their words before they interpolate. */
export function isInWordList({ parent }: Interpolation): boolean {
  return isKind(parent, ["string", "symbol"]) && parent.form === "word";
}

/** Puts source text in place of an interpolation; null where it would fuse with its neighbours. */
export function inlineText(
  node: Interpolation,
  source: string,
  { analyze, tree }: Context,
): Fix | null {
  const { parent } = node;
  if (!parent || mergesWithNeighbours(node, source, tree)) return null;
  // Without its last interpolation, the string would be frozen by `frozen_string_literal`.
  const freezes =
    isKind(parent, ["string", "heredoc"]) &&
    analyze(frozenStringSetting) === true &&
    parent.parts.every((part) => part.kind === "text" || part.body.statements.every(isLiteral));
  return unsafe(replace(node, source), freezes);
}

function mergesWithNeighbours(node: Interpolation, source: string, { text, lines }: Tree): boolean {
  const before = text.slice(lines.startOf(lines.lineOf(node.start)), node.start);
  const next = source[0] ?? text.charAt(node.end);
  if (node.parent?.kind === "heredoc" && /^\s*$/.test(before + next)) return true;
  if (source.endsWith("#") && /[{@$]/.test(text.charAt(node.end))) return true;
  if (/[{@$]/.test(next) && /#@?$/.test(before)) return true;
  return /\w/.test(next) && (/#(?:@@?|\$)\w*$/.test(before) || OPEN_ESCAPE.test(before));
}
