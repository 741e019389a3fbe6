/** Lines count from 1; columns count from 0, in UTF-16 code units. */
export interface Position {
  line: number;
  column: number;
}

const LONG_LINE = 1_000;

/** Converts between offsets and positions. The table of line starts is built on first use. */
export class Lines {
  private knownStarts: number[] | undefined;
  /** A long line is always the same string, which compares with itself at once. */
  private texts: Map<number, string> | undefined;

  constructor(private readonly text: string) {}

  get count(): number {
    return this.starts.length;
  }

  lineOf(offset: number): number {
    const { starts } = this;
    let low = 0;
    let high = starts.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  positionOf(offset: number): Position {
    const line = this.lineOf(offset);
    return { line, column: offset - this.startOf(line) };
  }

  startOf(line: number): number {
    return this.starts[line - 1] ?? this.text.length;
  }

  /** The offset of the line's `\n`, or of the end of the text. */
  endOf(line: number): number {
    return (this.starts[line] ?? this.text.length + 1) - 1;
  }

  textOf(line: number): string {
    const text = this.texts?.get(line) ?? this.text.slice(this.startOf(line), this.endOf(line));
    if (text.length > LONG_LINE) (this.texts ??= new Map()).set(line, text);
    return text;
  }

  private get starts(): number[] {
    if (this.knownStarts) return this.knownStarts;
    const starts = [0];
    for (let at = this.text.indexOf("\n"); at >= 0; at = this.text.indexOf("\n", at + 1)) {
      starts.push(at + 1);
    }
    return (this.knownStarts = starts);
  }
}
