import type { ParsedSource } from "../format/source.js";
import { keepsMarkup } from "../guard/index.js";
import { extentOf, type Examiner, type Trial } from "../lint/fixes/attempt.js";
import { changesOf, isPlainlyUnfit } from "../lint/fixes/harm.js";
import type { Offense } from "../lint/offense.js";
import { keepsBareNames } from "./bare-names.js";
import { tagAt } from "./tags.js";
import { editInput, joinTemplate, outlineOf, type Template } from "./template.js";

/** Lets through the fixes that stay within a tag and that pass as fixes of the template's program. */
export class TemplateExaminer implements Examiner<Template> {
  constructor(private readonly ofRuby: Examiner<ParsedSource>) {}

  rejects(template: Template, offense: Offense): boolean {
    const { start, end } = extentOf(offense);
    const tag = tagAt(start, template.tags);
    if (!tag || end > (template.closingComments.get(tag)?.start ?? tag.code.end)) return true;
    return (
      isPlainlyUnfit(changesOf(offense), template.tree) ||
      this.ofRuby.rejects(template.ruby, offense)
    );
  }

  try(template: Template, offenses: readonly Offense[], mustBeSafe: boolean): Trial<Template> {
    const input = editInput(template, offenses.flatMap(changesOf));
    if (!keepsMarkup(template.input, input)) return refusal("It would change the markup.");
    const trial = this.ofRuby.try(template.ruby, offenses, mustBeSafe);
    if (trial.objections.some(({ isFinal }) => isFinal)) return { ...trial, open: () => null };
    const [outline, ruby] = [outlineOf(input), trial.open()];
    if (ruby?.input !== outline.program) return refusal("It would reach beyond its tag.");
    if (!keepsBareNames(template.tree, ruby.tree)) {
      return refusal("It would take for a method a name that may be a local.");
    }
    return { ...trial, open: () => joinTemplate(input, outline, ruby) };
  }
}

function refusal(reason: string): Trial<Template> {
  return { objections: [{ suspects: [], reason, isFinal: true }], open: () => null };
}
