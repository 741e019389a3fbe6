import type { Offense } from "../lint/offense.js";
import { isTemplate } from "../syntax/ruby-files.js";
import { countBy } from "./counts.js";
import { printable } from "./escape.js";
import { isFailure } from "./failures.js";
import { FORMAT_RULE_NAME } from "./offense-line.js";
import type { FileResult, Run } from "./run.js";
import { fails, offensesOf } from "./selection.js";
import { describeFixes } from "./summary.js";

/** The last lines of the default report: how to fix, to understand and to silence. */
export function nextSteps(files: readonly FileResult[], run: Run): string[] {
  const fixes = describeFixes(files, run);
  const failing = offensesOf(files).filter((offense) => fails(offense, run));
  const hasSafeFix = run.fix === "none" && failing.some(({ fix }) => fix?.safe);
  const diff = `${run.command} ${hasSafeFix ? "--diff" : "--fix-unsafely --diff"}`;
  const rule = exampleRule(failing);
  return [
    ...(fixes ? [fixes, `\`${diff}\` shows the change first.`] : []),
    ...(rule
      ? [
          `\`${run.command} --explain ${rule}\` gives a rule's reason.`,
          ...waysToSilence(rule, files, run),
        ]
      : []),
  ].map(printable);
}

/** In a template, a `#` outside a tag would be printed in the page. */
function waysToSilence(rule: string, files: readonly FileResult[], run: Run): string[] {
  const breaking = files.filter(({ offenses }) =>
    offenses.some((offense) => offense.rule === rule && fails(offense, run)),
  );
  const directive = `# standard:disable ${rule}`;
  const [inRuby, inTemplate] =
    rule === FORMAT_RULE_NAME
      ? [
          "To keep a statement as it is typed, put `# prettier-ignore` above it.",
          "To keep a tag as it is typed, put `<%# prettier-ignore %>` above it.",
        ]
      : [
          `To silence one, end its line with \`${directive}\`.`,
          `To silence one in a template, end its line with \`<%${directive} %>\`.`,
        ];
  return [
    ...(breaking.every(isTemplate) ? [] : [inRuby]),
    ...(breaking.some(isTemplate) ? [inTemplate] : []),
  ];
}

/** The commonest of the rules that no fix will settle, or else of all that can be silenced. */
function exampleRule(failing: readonly Offense[]): string | undefined {
  const all = failing.filter((offense) => !isFailure(offense) && offense.rule !== "Lint/Syntax");
  const lint = all.filter(({ rule }) => rule !== FORMAT_RULE_NAME);
  const some = [lint.filter(({ fix }) => !fix), lint].find(({ length }) => length > 0) ?? all;
  return countBy(some, ({ rule }) => rule)[0]?.[0];
}
