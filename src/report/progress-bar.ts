import type { Palette } from "./palette.js";
import type { Output } from "./run.js";

/** A short run shows no bar, which would only flicker. */
const FIRST_DRAW_MS = 500;
const REDRAW_MS = 80;
const MAX_WIDTH = 40;
const ERASE_LINE = "\r\x1b[K";

export class ProgressBar {
  private done = 0;
  private isDrawn = false;
  private nextDraw = Date.now() + FIRST_DRAW_MS;

  constructor(
    private readonly total: number,
    private readonly output: Output,
    private readonly palette: Palette,
  ) {}

  advance(): void {
    this.done++;
    const now = Date.now();
    if (now < this.nextDraw || this.done >= this.total) return;
    this.nextDraw = now + REDRAW_MS;
    this.isDrawn = true;
    this.output.write(ERASE_LINE + this.print());
  }

  erase(): void {
    if (this.isDrawn) this.output.write(ERASE_LINE);
  }

  private print(): string {
    const total = String(this.total);
    const label = ` ${String(this.done).padStart(total.length)}/${total} files`;
    // A line that wraps could not be erased.
    const room = (this.output.columns ?? 0) - label.length - 1;
    const width = Math.max(0, Math.min(MAX_WIDTH, room));
    const filled = Math.floor((width * this.done) / this.total);
    const { good, faint } = this.palette;
    return good("█".repeat(filled)) + faint("░".repeat(width - filled)) + label;
  }
}
