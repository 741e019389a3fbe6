import {
  isInterpolated,
  isSingleLine,
  literalText,
  type Matched,
} from "../../../src/lint/index.js";
import type { Call, Node, Tree } from "../../../src/syntax/index.js";
import { isRailsReader } from "./rails-readers.js";

export function isRailsRoot(node: Node | null | undefined): node is Matched<Call> {
  return isRailsReader(node, "root");
}

/** `Rails.root` or `Rails.public_path`. */
export function isRailsFolder(node: Node | null | undefined): node is Matched<Call> {
  return isRailsReader(node, ["root", "public_path"]);
}

/** The value of a string on one line, without interpolation. To the cops no other is a literal. */
export function plainStringOf(node: Node | null | undefined, tree: Tree): string | null {
  const isPlain = node?.kind === "string" && !isInterpolated(node) && isSingleLine(node, tree);
  return isPlain ? literalText(node) : null;
}

/** Relative, and without the `.`, `..` and spare slashes that `Pathname#join` would tidy away. */
export function isTidyPath(path: string | null): boolean {
  return !!path?.split("/").every((name) => /^(?!\.\.?$)[ -~]+$/.test(name));
}
