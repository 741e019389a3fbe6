import colors from "picocolors";
import type { Severity } from "../lint/offense.js";
import type { Output } from "./run.js";

type Paint = (text: string) => string;

export type Palette = Record<Severity | "path" | "strong" | "faint" | "good", Paint>;

export function paletteOf({ color }: Pick<Output, "color">): Palette {
  const { blue, bold, cyan, dim, green, magenta, red, yellow } = colors.createColors(color);
  return {
    info: blue,
    refactor: blue,
    convention: yellow,
    warning: magenta,
    error: red,
    fatal: red,
    path: cyan,
    strong: bold,
    faint: dim,
    good: green,
  };
}
