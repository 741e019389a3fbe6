import { formatSource, type Formatted } from "../format/format.js";
import type { ProjectFormatOptions } from "../format/options.js";
import { openSource, restoreText, type ParsedSource } from "../format/source.js";
import type { Reading } from "../guard/index.js";
import { disablingEdits, type Wording } from "../lint/disabling.js";
import type { Attempt, Examiner } from "../lint/fixes/attempt.js";
import { applyEdits } from "../lint/fixes/edits.js";
import type { Subject } from "../lint/inspect.js";
import type { Edit, Offense } from "../lint/offense.js";
import { isTemplate } from "../syntax/ruby-files.js";
import { disablingEditsIn } from "../template/disabling.js";
import { TemplateExaminer } from "../template/examiner.js";
import { formatTemplate } from "../template/format.js";
import { placeReport } from "../template/reports.js";
import { editInput, openTemplate, type Template } from "../template/template.js";
import { fitToPlace, mayKeepLayout } from "./fitting.js";
import type { CheckOptions } from "./request.js";

/** All that a check does one way for a Ruby file, and another for an ERB template. */
export interface Language<Source extends ParsedSource = ParsedSource> {
  /** Throws `RubySyntaxError` for invalid Ruby, and `RefusalError` past a limit. */
  open(input: string, known?: Reading, rubyVersion?: number): Source;
  format(source: Source, options: ProjectFormatOptions): Formatted;
  /** The file's text with the edits made. */
  edit(source: Source, edits: readonly Edit[]): string;
  /** The edits that silence an offense; none where no directive can. */
  disable(source: Source, offense: Offense, wording?: Wording): Edit[];
  examinerFrom(ofRuby: Examiner<ParsedSource>): Examiner<Source>;
  /** Indents what fixes have written, unless formatting is going to. */
  fit(
    before: Source,
    attempt: Attempt<Source>,
    format: ProjectFormatOptions | null,
    rubyVersion: number,
  ): Source;
  subjectOf(source: Source): Pick<Subject, "template">;
}

const RUBY: Language = {
  open: openSource,
  format: formatSource,
  edit: (source, edits) => restoreText(source, applyEdits(source.tree.text, edits)),
  disable: ({ tree }, { rule, location }, wording) =>
    disablingEdits(tree, rule, location.line, wording),
  examinerFrom: (ofRuby) => ofRuby,
  fit: (before, attempt, format, rubyVersion) =>
    format && !mayKeepLayout(before, format)
      ? attempt.source
      : fitToPlace(before, attempt, rubyVersion),
  subjectOf: () => ({}),
};

const ERB: Language<Template> = {
  open: openTemplate,
  format: formatTemplate,
  edit: editInput,
  disable: disablingEditsIn,
  examinerFrom: (ofRuby) => new TemplateExaminer(ofRuby),
  fit: (_, { source }) => source,
  subjectOf: (template) => ({
    template: { place: (rule, range) => placeReport(template, rule, range) },
  }),
};

/** Hand a language only the sources that it has opened itself. */
export function languageOf(options: Pick<CheckOptions, "path" | "isTemplate">): Language {
  return isTemplate(options) ? ERB : RUBY;
}
