/** Lines count from 1; columns count from 0, in UTF-16 code units. */
export interface Position {
  line: number;
  column: number;
}

const LONG_LINE = 1_000;
const ASTRAL = /[\ud800-\udbff][\udc00-\udfff]/g;

/** Converts between offsets and positions. The table of line starts is built on first use. */
export class Lines {
  private knownStarts: number[] | undefined;
  private astrals: number[] | undefined;
  /** A long line is always the same string, which compares with itself at once. */
  private texts: Map<number, string> | undefined;

  constructor(private readonly text: string) {}

  get count(): number {
    return this.starts.length;
  }

  lineOf(offset: number): number {
    return Math.max(1, countUpTo(this.starts, offset));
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

  /** How many characters lie between two offsets. One past U+FFFF takes two code units. */
  countCharacters(start: number, end: number): number {
    this.astrals ??= Array.from(this.text.matchAll(ASTRAL), ({ index }) => index);
    const length = Math.max(0, Math.min(end, this.text.length) - start);
    if (length === 0) return 0;
    return length - (countUpTo(this.astrals, end - 2) - countUpTo(this.astrals, start - 1));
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

/** How many of the sorted numbers are no greater than `most`. */
function countUpTo(numbers: readonly number[], most: number): number {
  let low = 0;
  let high = numbers.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((numbers[middle] ?? 0) <= most) low = middle + 1;
    else high = middle;
  }
  return low;
}
