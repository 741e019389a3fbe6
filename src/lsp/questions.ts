// What can be asked of a draft. Questions and answers are plain data, so that a thread can take them.
import { codeActionsFor } from "./code-actions.js";
import { diagnosticsOf } from "./diagnostics.js";
import type { Draft } from "./draft.js";
import { fixAllEdits, formattingEdits, rangeFormattingEdits } from "./formatting.js";

const ANSWERS = {
  diagnostics: diagnosticsOf,
  formatting: formattingEdits,
  rangeFormatting: rangeFormattingEdits,
  fixAll: fixAllEdits,
  codeActions: codeActionsFor,
};

type Topic = keyof typeof ANSWERS;

export type Question = { [About in Topic]: [topic: About, ...details: DetailsOf<About>] }[Topic];

export type Answer<To extends Question = Question> = ReturnType<(typeof ANSWERS)[To[0]]>[number][];

type DetailsOf<About extends Topic> =
  Parameters<(typeof ANSWERS)[About]> extends [Draft, ...infer Details] ? Details : never;

export function answer(draft: Draft, [topic, ...details]: Question): Answer {
  return Reflect.apply(ANSWERS[topic], undefined, [draft, ...details]);
}
