// Lays a Doc out as Prettier's `printDocToString` does, but sooner, as it knows only the builders that
// our printer uses. Tests and `npm run conformance -- docs` hold the two to the same text.
import { printer } from "prettier/doc";
import type { Doc } from "../../printer/builders.js";
import { propagateBreaks } from "./doc-breaks.js";

export interface Page {
  printWidth: number;
  tabWidth: number;
}

/** The parts of a list that are still to be printed. Docs nest too deeply for recursion. */
interface Frame {
  parts: readonly Doc[];
  next: number;
  indentation: number;
  isFlat: boolean;
  outer: Frame | null;
}

export function printDoc(doc: Doc, page: Page): string {
  return propagateBreaks(doc) ? new Layout(page).print(doc) : printWithPrettier(doc, page);
}

export function printWithPrettier(doc: Doc, page: Page): string {
  return printer.printDocToString(doc, { ...page, useTabs: false }).formatted;
}

class Layout {
  private readonly output: string[] = [];
  private column = 0;
  private suffixes: Frame[] = [];
  /** A forced line break in a flat group voids the measurement that made it flat. */
  private mustMeasureAgain = false;

  constructor(private readonly page: Page) {}

  print(doc: Doc): string {
    let frame: Frame | null = frameOf([doc], 0, false, null);
    while (frame) {
      const part: Doc | undefined = frame.parts[frame.next++];
      if (typeof part === "string") this.write(part);
      else if (part) frame = this.enter(part, frame);
      else frame = frame.outer ?? this.takeSuffixes(null);
    }
    return this.output.join("");
  }

  /** Gives the frame to go on with. */
  private enter(part: Doc, frame: Frame): Frame {
    let { indentation, isFlat } = frame;
    let doc = part;
    while (typeof doc !== "string") {
      if (Array.isArray(doc)) return frameOf(doc, indentation, isFlat, frame);
      switch (doc.type) {
        case "group":
          if (!isFlat || this.mustMeasureAgain) {
            this.mustMeasureAgain = false;
            isFlat = !doc.break && fits(doc.contents, frame, this.page.printWidth - this.column);
          } else {
            isFlat = !doc.break;
          }
          doc = doc.contents;
          break;
        case "indent":
          indentation += this.page.tabWidth;
          doc = doc.contents;
          break;
        case "align":
          indentation += doc.n as number;
          doc = doc.contents;
          break;
        case "if-break":
          doc = isFlat ? doc.flatContents : doc.breakContents;
          break;
        case "line":
          if (isFlat && !doc.hard) {
            doc = doc.soft ? "" : " ";
            break;
          }
          this.mustMeasureAgain ||= isFlat;
          if (this.suffixes.length > 0) {
            return this.takeSuffixes(frameOf([doc], indentation, isFlat, frame)) ?? frame;
          }
          if (!doc.literal) this.trimLine();
          this.column = doc.literal ? 0 : indentation;
          this.output.push(lineBreakTo(this.column));
          return frame;
        case "line-suffix":
          this.suffixes.push(frameOf([doc.contents], indentation, isFlat, null));
          return frame;
        default:
          return frame;
      }
    }
    this.write(doc);
    return frame;
  }

  /** Puts the suffixes that are waiting before `rest`. */
  private takeSuffixes(rest: Frame | null): Frame | null {
    const first = this.suffixes.reduceRight((outer, suffix) => ({ ...suffix, outer }), rest);
    this.suffixes = [];
    return first;
  }

  private write(text: string): void {
    if (text === "") return;
    this.output.push(text);
    this.column += widthOf(text);
  }

  private trimLine(): void {
    for (let last = this.output.pop(); last !== undefined; last = this.output.pop()) {
      let end = last.length;
      while (end > 0 && (last[end - 1] === " " || last[end - 1] === "\t")) end--;
      if (end > 0) return void this.output.push(last.slice(0, end));
    }
  }
}

/** Whether `contents` fit when flat, with what follows them up to the next line break. */
function fits(contents: Doc, rest: Frame, width: number): boolean {
  if (width === Infinity) return true;
  let room = width;
  let hasPendingSpace = false;
  let unread: Frame | null = rest;
  let frame: Frame | null = frameOf([contents], 0, true, null);
  while (room >= 0) {
    if (!frame) {
      if (!unread) return true;
      frame = frameOf(unread.parts, 0, unread.isFlat, null);
      frame.next = unread.next;
      unread = unread.outer;
    }
    let doc: Doc | undefined = frame.parts[frame.next++];
    let isFlat: boolean = frame.isFlat;
    if (doc === undefined) frame = frame.outer;
    while (doc) {
      if (typeof doc === "string") {
        room -= widthOf(doc) + (hasPendingSpace ? 1 : 0);
        hasPendingSpace = false;
        break;
      }
      if (Array.isArray(doc)) {
        frame = frameOf(doc, 0, isFlat, frame);
        break;
      }
      switch (doc.type) {
        case "group":
          isFlat &&= !doc.break;
          doc = doc.contents;
          break;
        case "indent":
        case "align":
          doc = doc.contents;
          break;
        case "if-break":
          doc = isFlat ? doc.flatContents : doc.breakContents;
          break;
        case "line":
          if (!isFlat || doc.hard) return true;
          hasPendingSpace ||= !doc.soft;
          doc = "";
          break;
        default:
          doc = "";
      }
    }
  }
  return false;
}

function frameOf(
  parts: readonly Doc[],
  indentation: number,
  isFlat: boolean,
  outer: Frame | null,
): Frame {
  return { parts, next: 0, indentation, isFlat, outer };
}

/** To Prettier, a tab or a line feed within a text has no width. */
function widthOf(text: string): number {
  let width = 0;
  for (let index = 0; index < text.length; index++) if (text.charCodeAt(index) >= 0x20) width++;
  return width;
}

const COMMON_LINE_BREAKS = Array.from({ length: 80 }, (_, column) => `\n${" ".repeat(column)}`);

function lineBreakTo(column: number): string {
  return COMMON_LINE_BREAKS[column] ?? `\n${" ".repeat(column)}`;
}
