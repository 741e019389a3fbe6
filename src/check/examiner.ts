import { RefusalError, RubySyntaxError } from "../format/errors.js";
import { openSource, restoreText, toTreeText, type ParsedSource } from "../format/source.js";
import {
  commentTexts,
  countSpecialForms,
  dataOf,
  findNewerSyntax,
  findObjections,
  readAs,
  releaseProgram,
  type Reading,
} from "../guard/index.js";
import { extentOf, type Examiner, type Objection, type Trial } from "../lint/fixes/attempt.js";
import { applyEdits } from "../lint/fixes/edits.js";
import {
  changesOf,
  isPlainlyUnfit,
  keepsComments,
  keepsHeredocs,
  touchesHeredoc,
  type Change,
} from "../lint/fixes/harm.js";
import type { Offense } from "../lint/offense.js";
import type { Rule } from "../lint/rule.js";
import { LimitError, MAX_SIZE } from "../syntax/index.js";
import { isInDisputedScope } from "./disputed-scopes.js";

export function tryOpen(input: string, rubyVersion?: number, known?: Reading): ParsedSource | null {
  return unlessUnreadable(() => openSource(input, known, rubyVersion));
}

/** Null when the text is not Ruby, or is past a limit. */
export function unlessUnreadable<Source>(open: () => Source): Source | null {
  try {
    return open();
  } catch (error) {
    if (error instanceof RubySyntaxError || error instanceof RefusalError) return null;
    throw error;
  }
}

/** Puts fixes to the guard. Only a fix that is applied or touches a heredoc needs our own parser. */
export class FixExaminer implements Examiner<ParsedSource> {
  constructor(
    private readonly rules: readonly Rule[],
    private readonly rubyVersion: number,
    /** A team's rule need not say what it rewrites. For ours, silence means nothing. */
    private readonly isBuiltIn: (rule: Rule) => boolean,
  ) {}

  rejects(source: ParsedSource, offense: Offense): boolean {
    return (
      isPlainlyUnfit(changesOf(offense), source.tree) ||
      isInDisputedScope(extentOf(offense), source)
    );
  }

  try(
    source: ParsedSource,
    offenses: readonly Offense[],
    mustBeSafe: boolean,
  ): Trial<ParsedSource> {
    const changes = offenses.flatMap(changesOf);
    const input = restoreText(source, applyEdits(source.tree.text, changes));
    const after = read(toTreeText(input), source.reading);
    let opened: ParsedSource | null | undefined;
    const open = (): ParsedSource | null => {
      for (const reading of after ? [source.reading, after] : []) releaseProgram(reading);
      return (opened ??= after && tryOpen(input, this.rubyVersion, after));
    };
    const harm = after ? this.findHarm(source, changes, after, open) : "It would pass a limit.";
    if (harm !== null) return { objections: [{ suspects: [], reason: harm, isFinal: true }], open };
    return { objections: after && mustBeSafe ? this.compare(source, after, offenses) : [], open };
  }

  private findHarm(
    { tree, reading: before }: ParsedSource,
    changes: readonly Change[],
    after: Reading,
    open: () => ParsedSource | null,
  ): string | null {
    if (after.error) return "It would give invalid Ruby.";
    const newer = findNewerSyntax(after, this.rubyVersion);
    if (newer.length > 0 && newer.length > findNewerSyntax(before, this.rubyVersion).length) {
      return `It would give invalid Ruby. ${newer[0]?.message}`;
    }
    if (!keepsComments(tree, changes, commentTexts(after))) return "It would lose a comment.";
    if (dataOf(before.parsed) !== dataOf(after.parsed)) return "It would change the data section.";
    const specialForms = countSpecialForms(after);
    if (specialForms > 0 && specialForms > countSpecialForms(before)) {
      return "It would make a flip-flop, a match against `$_` or a loop that runs before it tests.";
    }
    if (!touchesHeredoc(tree, changes)) return null;
    const fixed = open();
    return fixed && keepsHeredocs(tree, changes, fixed.tree) ? null : "It would change a heredoc.";
  }

  private compare(source: ParsedSource, after: Reading, offenses: readonly Offense[]): Objection[] {
    const rules = new Map(this.rules.map((rule) => [rule.name, rule]));
    const fixes = offenses.map((offense) => {
      const rule = rules.get(offense.rule);
      const rewrites = rule?.rewrites ?? (rule && this.isBuiltIn(rule) ? [] : null);
      return {
        offense,
        edits: offense.fix?.edits ?? [],
        rewrites,
        matches: Object.keys(rule?.calls ?? {}),
      };
    });
    return findObjections(source.reading, after, fixes).map(({ suspects, reason }) => ({
      suspects: suspects.map(({ offense }) => offense),
      reason,
      isFinal: false,
    }));
  }
}

/** With the same grammar as before. Null past a limit. */
function read(text: string, { version }: Reading): Reading | null {
  try {
    return text.length > MAX_SIZE ? null : readAs(text, version);
  } catch (error) {
    if (error instanceof LimitError) return null;
    throw error;
  }
}
