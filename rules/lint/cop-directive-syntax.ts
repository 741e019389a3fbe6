import {
  defineRule,
  lastStatement,
  replace,
  type Directive,
  type Edit,
} from "../../src/lint/index.js";
import type { Tree } from "../../src/syntax/index.js";

const MODE = /^(?:(?:disable|enable|todo)(?:-next)?|push|pop|next)$/;
const OPENING = /^#\s*(?<keyword>\w+)\s*:\s*(?<mode>[\w-]*)/;
const FURTHER = /#\s*rubocop\s*:\s*(?:disable|enable|todo)\b/;
const SIGNED_LIST = /^(?:[+-]\w[\w/]*\s*)*(?:--.*)?$/;

export default defineRule({
  name: "Lint/CopDirectiveSyntax",
  tier: "gate",
  fix: "safe",
  why: "A malformed directive silences less than it seems to, or nothing.",
  bad: "# rubocop:disable Style/For Style/Not",
  good: "# rubocop:disable Style/For, Style/Not -- generated code",
  differs:
    "An unknown name is not reported, since it may belong to a plugin or to another version of RuboCop.",
  fixSafety:
    "The fix only joins two directives in one comment. The rules that the second one names are then silenced too.",
  file({ comments, directives, report, tree }) {
    for (const comment of comments) {
      const { keyword = "", mode = "" } = OPENING.exec(comment.text)?.groups ?? {};
      if (MODE.test(mode) && isMisspelled(keyword))
        report(comment, `\`${keyword}\` should be \`rubocop\`.`);
    }
    for (const directive of directives) {
      if (OPENING.exec(directive.comment.text)?.groups?.keyword !== "rubocop") continue;
      const flaw = flawOf(directive) ?? misplacementOf(directive, tree);
      if (flaw) report(directive.comment, flaw, merge(directive));
    }
  },
});

function flawOf({ mode, names, rest }: Directive): string | null {
  if (!MODE.test(mode.text)) return "A directive starts with `disable`, `enable` or `todo`.";
  if (FURTHER.test(rest.text)) return "This comment has a second directive, which has no effect.";
  if (["push", "pop", "next"].includes(mode.text)) {
    return names.length === 0 && SIGNED_LIST.test(rest.text)
      ? null
      : "Put `+` or `-` before each name.";
  }
  if (names.length === 0) return "Name a rule, a department or `all`.";
  if (rest.text === "" || rest.text.startsWith("--")) return null;
  return "Put commas between the names, and `--` before a reason.";
}

function misplacementOf({ mode, comment }: Directive, { program }: Tree): string | null {
  if (!/^(?:push|pop)$|next$/.test(mode.text)) return null;
  if (!comment.ownLine) return `A \`${mode.text}\` directive needs a line of its own.`;
  const isLast = (lastStatement(program)?.end ?? 0) <= comment.start;
  return isLast && mode.text.endsWith("next") ? "No code follows this directive." : null;
}

/** Joins a second directive of the same mode to the first. */
function merge({ mode, names, rest }: Directive): Edit | null {
  const [opening = "", secondMode] = /^#\s*rubocop\s*:\s*([\w-]+)\s+/.exec(rest.text) ?? [];
  const last = names.at(-1);
  if (!last || secondMode !== mode.text) return null;
  return replace({ start: last.end, end: rest.start + opening.length }, ", ");
}

function isMisspelled(keyword: string): boolean {
  return keyword !== "rubocop" && isWithinEdits(keyword.toLowerCase(), "rubocop", 2);
}

function isWithinEdits(one: string, other: string, edits: number): boolean {
  if (Math.abs(one.length - other.length) > edits) return false;
  if (one === "" || other === "") return true;
  const [oneRest, otherRest] = [one.slice(1), other.slice(1)];
  if (one[0] === other[0]) return isWithinEdits(oneRest, otherRest, edits);
  return (
    isWithinEdits(oneRest, otherRest, edits - 1) ||
    isWithinEdits(oneRest, other, edits - 1) ||
    isWithinEdits(one, otherRest, edits - 1)
  );
}
