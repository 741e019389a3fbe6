import type { Range as EditorRange, Position, TextEdit } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { FORMAT_RULE } from "../check/catalogue.js";
import { checkText } from "../check/check.js";
import { languageOf } from "../check/languages.js";
import type { CheckOptions, CheckResult } from "../check/request.js";
import { selectRules } from "../check/selection.js";
import { RefusalError, RubySyntaxError } from "../format/errors.js";
import { fromLineFeeds, toLineFeeds } from "../format/line-ends.js";
import type { FormatOptions } from "../format/options.js";
import { withoutMark } from "../format/source.js";
import { LateHandlers } from "../lint/late-handlers.js";
import type { Edit, Offense } from "../lint/offense.js";
import type { Project } from "../project/index.js";
import { Lines, type Range } from "../syntax/index.js";
import type { DocumentSettings } from "./settings.js";

type DraftSettings = Pick<DocumentSettings, "options" | "rules"> & {
  project: Pick<Project, "files">;
};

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
    readonly settings: DraftSettings,
    private readonly warn: (problem: string) => void,
  ) {
    this.text = document.getText();
    this.lineEnd = this.text.includes("\r\n") ? "crlf" : "lf";
    const unmarked = withoutMark(this.text);
    this.markLength = this.text.length - unmarked.length;
    this.typedLines = new Lines(unmarked);
    this.checkedLines = new Lines(toLineFeeds(unmarked));
  }

  /** Their fixes have no edits, which makes each keystroke cheaper. */
  get offenses(): readonly Offense[] {
    return (this.knownOffenses ??= this.check({}, { withoutEdits: true }).offenses);
  }

  get offensesWithEdits(): readonly Offense[] {
    return (this.knownWithEdits ??= this.check({}).offenses);
  }

  check(choices: Partial<CheckOptions>, { withoutEdits = false } = {}): CheckResult {
    const { options, project, rules } = this.settings;
    const late = new LateHandlers((problem) => this.warn(problem));
    const { files } = project;
    const environment = { files, memory: files.memory, rules, withoutEdits, late };
    const result = checkText(this.text, { ...options, ...choices }, environment);
    for (const message of [...result.problems, ...(result.notices ?? [])]) this.warn(message);
    return result;
  }

  /** The text as it is, if it is not to be formatted or cannot be. */
  format(choices: FormatOptions = {}, text = this.text): string {
    const { options, rules } = this.settings;
    if (!options.format || !selectRules(options, rules).includes(FORMAT_RULE)) return text;
    try {
      const language = languageOf(options);
      const format = { ...options.format, rubyVersion: options.rubyVersion, ...choices };
      return language.format(language.open(text), format).text;
    } catch (error) {
      if (error instanceof RefusalError) this.warn(error.message);
      else if (!(error instanceof RubySyntaxError)) throw error;
      return text;
    }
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
