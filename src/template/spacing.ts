import type { Node, Token } from "../syntax/index.js";
import { isKind } from "../syntax/query/index.js";
import type { Piece } from "./pieces.js";

const HEADER_KEYWORDS = ["if", "elsif", "unless", "case", "when", "in", "while", "until"];
const LISTS = ["array", "hash", "call", "super"] as const;
/** After anything else, as after `1..`, a `then` or `;` may be what ends the expression. */
const COMPLETE = /[\w)\]}"'?!|]$/;

/** What goes between two pieces on one line. */
export function spaceBetween(left: Piece, right: Piece): "" | " " {
  if (right.kind === "comment" || left.kind === "key") return " ";
  if (isToken(right, ",", ";", ")", "]") || isToken(left, "(", "[")) return "";
  if (isDot(left) || isDot(right)) return "";
  if (left.kind === "node" && left.node.kind === "parameters") return " ";
  if (right.kind === "node" && right.node.kind === "block") return " ";
  if (right.node.kind === "parameters" && right.text.startsWith("(")) return "";
  if (isToken(left, ",", ";") || isPadded(left) || (isPadded(right) && !opensHash(right)))
    return " ";
  if (isToken(left, ...HEADER_KEYWORDS) && left.node.kind !== "call") return " ";
  return left.end < right.start ? " " : "";
}

/** Whether the printer would leave the piece out. `next` is the piece of code that follows. */
export function isNeedless(
  [previous, piece, next]: [Piece | undefined, Piece, Piece | undefined],
  { endsLine, trailingComma }: { endsLine: boolean; trailingComma: boolean },
): boolean {
  if (piece.kind !== "token" || !previous || !COMPLETE.test(previous.text)) return false;
  const { node } = piece;
  if (piece.text === ",") {
    const isLast = next?.node === node && isKind(node, LISTS) && isToken(next, ")", "]", "}");
    return isLast && !(trailingComma && endsLine);
  }
  const isOptionalKeyword =
    ("thenKeyword" in node && isAt(node.thenKeyword, piece)) ||
    ("doKeyword" in node && isAt(node.doKeyword, piece));
  return endsLine && (isOptionalKeyword || piece.text === ";");
}

export function isToken(piece: Piece, ...texts: string[]): boolean {
  return piece.kind === "token" && texts.includes(piece.text);
}

function isDot(piece: Piece): boolean {
  return piece.kind === "token" && piece.node.kind === "call" && isAt(piece.node.operator, piece);
}

function opensHash(piece: Piece): boolean {
  return piece.node.kind === "hash" && piece.text === "{";
}

/** It has a space on both sides. */
function isPadded(piece: Piece): boolean {
  const { kind, node } = piece;
  if (kind === "node") return false;
  if (node.kind === "block") return isAt(node.open, piece) || isAt(node.close, piece);
  return node.kind === "hash" ? isToken(piece, "{", "}") : isAt(infixOf(node), piece);
}

function infixOf(node: Node): Token | null {
  switch (node.kind) {
    case "assignment":
    case "logical":
    case "multipleAssignment":
    case "operatorAssignment":
    case "rescue":
      return node.operator;
    case "call":
      return node.form === "binary" && node.method !== "**" ? node.name : node.equals;
    case "if":
    case "else":
      return /^[?:]$/.test(node.keyword.text) ? node.keyword : null;
    default:
      return null;
  }
}

function isAt(token: Token | null, piece: Piece): boolean {
  return token?.start === piece.start && token.end === piece.end;
}
