import type { Range } from "./nodes/index.js";
import { firstIndex } from "./query/ranges.js";

export interface TextEdit extends Range {
  text: string;
}

/** Where edits move the text around them. What is inserted at the edge of a range joins it. */
export class Shift {
  /** How much longer the text has become before each edit, and after the last. */
  private readonly growth = [0];

  /** The edits are in source order. */
  constructor(private readonly edits: readonly TextEdit[]) {
    let sum = 0;
    for (const { start, end, text } of edits)
      this.growth.push((sum += text.length - (end - start)));
  }

  startOf({ start }: Range): number {
    return start + (this.growth[firstIndex(this.edits, (edit) => edit.start >= start)] ?? 0);
  }

  endOf({ end }: Range): number {
    return end + (this.growth[firstIndex(this.edits, (edit) => edit.end > end)] ?? 0);
  }

  leadsTo(before: Range, after: Range): boolean {
    return this.startOf(before) === after.start && this.endOf(before) === after.end;
  }
}
