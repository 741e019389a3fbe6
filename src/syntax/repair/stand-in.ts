import { pathTo, unexpected, type Concrete, type ConcreteTree } from "../concrete/node.js";
import type { Range } from "../nodes/index.js";

/** Turns the nodes read from a stand-in (innermost first) into those that the real text means. */
export type Mend = (path: Concrete[], tree: ConcreteTree) => void;

interface Substitution {
  start: number;
  text: string;
  mend: Mend | undefined;
}

/**
 * The text that tree-sitter is given: the real one, with whatever the grammar cannot read replaced
 * by something of the same length that it can. Offsets hold for both, and all names, operators and
 * values are read from the real one.
 */
export class StandIn {
  private current: string;
  private waiting: Substitution[] = [];
  private readonly applied: Substitution[] = [];
  private readonly starts = new Set<number>();

  constructor(readonly original: string) {
    // The scanner does not see a heredoc's terminator at the very end of the text.
    this.current = `${asAscii(original)}\n`;
  }

  /** As of the last `update`. */
  get text(): string {
    return this.current;
  }

  /** Substitutions are waiting. */
  get isStale(): boolean {
    return this.waiting.length > 0;
  }

  get lastRepair(): number {
    return this.applied.at(-1)?.start ?? 0;
  }

  /** Each place is repaired once, so that repairs come to an end. */
  substitute(start: number, text: string, mend?: Mend): void {
    if (this.starts.has(start)) return;
    this.starts.add(start);
    this.waiting.push({ start, text, mend });
  }

  /** Replaces a range with `text` and as many spaces as it takes. */
  cover({ start, end }: Range, text: string, mend?: Mend): void {
    this.substitute(start, text.padEnd(end - start), mend);
  }

  /** Applies the waiting substitutions, and tells whether there were any. */
  update(): boolean {
    if (!this.isStale) return false;
    let text = "";
    for (const substitution of this.waiting.sort((a, b) => a.start - b.start)) {
      if (substitution.start < text.length) continue;
      text += this.current.slice(text.length, substitution.start) + substitution.text;
      this.applied.push(substitution);
    }
    this.current = text + this.current.slice(text.length);
    this.waiting = [];
    return true;
  }

  /** The last first, since a later stand-in may hold an earlier one. */
  mend(tree: ConcreteTree): void {
    for (const { start, mend } of this.applied.toReversed()) mend?.(pathTo(tree, start), tree);
  }
}

/** A mend for a stand-in that was read as one leaf. */
export function retype(from: string, to: string, range: Range): Mend {
  return ([leaf]) => {
    if (leaf?.type !== from || leaf.start !== range.start) unexpected(range);
    leaf.type = to;
    leaf.end = range.end;
  };
}

// eslint-disable-next-line no-control-regex -- the scanner stumbles over exactly these
const UNREADABLE = /(?<!\?)[\u{10000}-\u{10ffff}]|[\x00\v\f\r\x80-\uffff]/gu;
// eslint-disable-next-line no-control-regex -- as above
const ANY_UNREADABLE = /[\x00\v\f\r\x80-\uffff]/;

/**
 * To Ruby every character past ASCII is a letter; the grammar knows only some, in some places. They
 * become letters that are in no keyword, and varied ones, so that heredoc tags stay distinct.
 */
function asAscii(text: string): string {
  if (!ANY_UNREADABLE.test(text)) return text;
  return text.replace(UNREADABLE, (character) => {
    if ("\v\f\r".includes(character)) return " ";
    const letter = "jvz".charAt((character.codePointAt(0) ?? 0) % 3).repeat(character.length);
    return /[\p{Lu}\p{Lt}]/u.test(character) ? letter.toUpperCase() : letter;
  });
}
