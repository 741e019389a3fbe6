import { tryOpen } from "../../../src/check/examiner.js";
import { formatText } from "../../../src/format/format.js";
import { openSource } from "../../../src/format/source.js";
import { applyEdits } from "../../../src/lint/fixes/edits.js";
import type { Offense } from "../../../src/lint/offense.js";
import type { Tree } from "../../../src/syntax/index.js";
import { disables, findDirectives } from "../../../src/syntax/query/directives.js";
import { Figure } from "../safety/figure.js";
import type { Sample } from "../safety/survey.js";
import { KNOWN_DIRECTIVE_FAILURES } from "./known-failures.js";
import { countByRule, describeFirst, offensesIn } from "./run.js";

export function checkDirectives(samples: Sample[]): Figure[] {
  const own = new Figure("a file's trailing directives silence as much after formatting");
  const added = new Figure(
    "so do directives added to each line that has an offense",
    KNOWN_DIRECTIVE_FAILURES,
  );
  for (const sample of samples) {
    const { tree } = openSource(sample.text);
    if (hasTrailingDirective(tree)) own.record(sample.name, findUnsilenced(sample, tree));
    const silenced = withDirectives(tree, offensesIn(sample, sample.text));
    if (silenced) added.record(sample.name, findUnsilenced(sample, silenced));
    else if (KNOWN_DIRECTIVE_FAILURES.has(sample.name)) added.record(sample.name, null);
  }
  return [own, added];
}

function hasTrailingDirective(tree: Tree): boolean {
  return findDirectives(tree).some(
    (directive) => disables(directive) && !directive.comment.ownLine,
  );
}

/** Null when there is nothing to silence, or a line ends where no comment can stand. */
function withDirectives(tree: Tree, offenses: Offense[]): Tree | null {
  const rulesByLine = new Map<number, Set<string>>();
  for (const { rule, location } of offenses.filter(ignoresLayout)) {
    rulesByLine.set(location.line, (rulesByLine.get(location.line) ?? new Set<string>()).add(rule));
  }
  for (const { start } of tree.comments) rulesByLine.delete(tree.lines.lineOf(start));
  if (rulesByLine.size === 0) return null;
  const edits = Array.from(rulesByLine, ([line, rules]) => {
    const end = tree.lines.endOf(line);
    return { start: end, end, text: ` # standard:disable ${[...rules].join(", ")}` };
  });
  const edited = tryOpen(applyEdits(tree.text, edits))?.tree;
  return edited?.comments.length === tree.comments.length + edits.length ? edited : null;
}

/** Offenses move when a file is formatted, so they are counted by rule. */
function findUnsilenced(sample: Sample, { text }: Tree): string | null {
  const formatted = formatText(text);
  const after = offensesIn(sample, formatted).filter(ignoresLayout);
  const growth = growthBetween(offensesIn(sample, text), after);
  if (after.every(({ rule }) => growth(rule) <= 0)) return null;
  // Formatting may also bring about an offense, which no directive had to silence.
  const unsilenced = (code: string): Offense[] =>
    offensesIn(sample, code.replaceAll(/(?:standard|rubocop) *:/g, ""));
  const brought = growthBetween(unsilenced(text), unsilenced(formatted));
  return describeFirst(after.filter(({ rule }) => growth(rule) > Math.max(brought(rule), 0)));
}

function growthBetween(before: Offense[], after: Offense[]): (rule: string) => number {
  const [earlier, later] = [countByRule(before), countByRule(after)];
  return (rule) => (later.get(rule) ?? 0) - (earlier.get(rule) ?? 0);
}

/** Formatting may rightly make a method longer, or mend what a directive was there for. */
function ignoresLayout({ rule }: Offense): boolean {
  return !/^Metrics\/\w+Length$/.test(rule) && rule !== "Lint/RedundantCopDisableDirective";
}
