import type { Position, Range as EditorRange, TextEdit } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Edit, Offense } from "../lint/offense.js";
import { checkText } from "../pipeline/check.js";
import { fromLineFeeds, toLineFeeds } from "../pipeline/line-ends.js";
import type { CheckOptions, CheckResult } from "../pipeline/request.js";
import { BYTE_ORDER_MARK } from "../pipeline/source.js";
import { Lines, type Range } from "../syntax/index.js";
import type { Settings } from "./settings.js";

/**
 * One version of a document. Offenses and fixes count offsets in its text without CRs and
 * byte-order mark, so they need translating for the editor.
 */
export class Draft {
  readonly text: string;
  readonly lineEnd: "lf" | "crlf";
  private readonly markLength: number;
  private readonly typedLines: Lines;
  private readonly checkedLines: Lines;
  private knownOffenses: Offense[] | undefined;
  private knownWithEdits: Offense[] | undefined;

  constructor(
    readonly document: TextDocument,
    readonly settings: Settings,
    private readonly warn: (problem: string) => void,
  ) {
    this.text = document.getText();
    this.lineEnd = this.text.includes("\r\n") ? "crlf" : "lf";
    this.markLength = this.text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
    const unmarked = this.text.slice(this.markLength);
    this.typedLines = new Lines(unmarked);
    this.checkedLines = new Lines(toLineFeeds(unmarked));
  }

  /** Their fixes have no edits, which makes each keystroke cheaper. */
  get offenses(): readonly Offense[] {
    return (this.knownOffenses ??= this.run({}, this.text, true).offenses);
  }

  get offensesWithEdits(): readonly Offense[] {
    return (this.knownWithEdits ??= this.check({}).offenses);
  }

  check(choices: Partial<CheckOptions>, text = this.text): CheckResult {
    return this.run(choices, text, false);
  }

  private run(choices: Partial<CheckOptions>, text: string, withoutEdits: boolean): CheckResult {
    const { options, project, rules } = this.settings;
    const environment = { files: project.files, rules, withoutEdits };
    const result = checkText(text, { ...options, ...choices }, environment);
    result.problems.forEach(this.warn);
    return result;
  }

  toEditorRange({ start, end }: Range): EditorRange {
    return { start: this.toPosition(start), end: this.toPosition(end) };
  }

  toTextEdit(edit: Edit): TextEdit {
    return { range: this.toEditorRange(edit), newText: fromLineFeeds(edit.text, this.lineEnd) };
  }

  private toPosition(offset: number): Position {
    const { line, column } = this.checkedLines.positionOf(offset);
    return this.document.positionAt(this.markLength + this.typedLines.startOf(line) + column);
  }
}
