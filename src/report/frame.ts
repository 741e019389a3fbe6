import stringWidth from "string-width";
import type { Offense } from "../lint/offense.js";
import { excerptOf } from "./excerpt.js";
import type { Palette } from "./palette.js";

const UNBOUNDED_WIDTH = 200;

/** The offending line and a line of carets below it; nothing when the line is blank. */
export function printFrame(offense: Offense, palette: Palette, width = UNBOUNDED_WIDTH): string[] {
  if (offense.sourceLine.trim() === "") return [];
  const { before, marked, after } = excerptOf(offense, width);
  const carets = "^".repeat(Math.max(1, widthOf(marked)));
  return [before + marked + after, " ".repeat(widthOf(before)) + palette[offense.severity](carets)];
}

/** Measuring by graphemes is slow, and every excerpt of a long line has the mark of a cut. */
function widthOf(text: string): number {
  return /^[ -~\u2026]*$/.test(text) ? text.length : stringWidth(text);
}
