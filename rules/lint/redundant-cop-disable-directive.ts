import {
  defineRule,
  findNode,
  isNamed,
  remove,
  removeElement,
  removeStatement,
  replace,
  span,
  unsafe,
  type Context,
  type Correction,
  type Directive,
  type Edit,
  type Rule,
  type RuleRun,
} from "../../src/lint/index.js";
import type { Token, Tree } from "../../src/syntax/index.js";
import { PRINTER_COPS } from "../printer-cops.js";
import securityEval from "../security/eval.js";
import { misspeltRule } from "../shared/cop-lookup.js";
import { HEEDS_COMMENTS, NARROWER_THAN_COP } from "../shared/incomplete-rules.js";
import globalVars from "../style/global-vars.js";

const DISABLING = /^(?:disable|todo)(?:-next)?$/;
/** Ruby heeds these only on the first line or two. */
const TOP_COMMENT = /^#!|coding\s*[:=]/;

/** The `enable` that ends each directive's reach, unless it also ends that of another. */
type Enablings = Map<Directive, Directive>;

export default defineRule({
  name: "Lint/RedundantCopDisableDirective",
  tier: "advice",
  fix: "safe",
  why: "A directive that silences nothing misleads the reader, and will hide the next real offense. One with a misspelt name never did what it says.",
  bad: "JSON.parse(text) # standard:disable Security/Eval",
  good: "eval(text) # standard:disable Security/Eval",
  example: { beside: [securityEval, globalVars] },
  differs:
    "A directive is judged only for a rule that ran on the file, so `--only` with this rule alone finds just the misspelt names; use `--advice`. It is not judged for a department, for `all`, in a `push` or `next`, for a cop that has no rule here or that the printer decides, for a rule that reports less than its cop, or in a file with a statement that is not linted. An unknown name is reported only if it is a near miss, since it may belong to a plugin.",
  fixSafety:
    "The fix changes only comments: it removes the name or the directive, with its reason and its `enable`, or corrects the name. It assumes that no RuboCop with other settings reads the directive. It is unsafe where the corrected name could silence an offense, and where an encoding comment or a shebang would move up and take effect.",
  afterRules(run, context) {
    const isWhollyLinted = !findNode(context.tree.program, ({ kind }) => kind === "verbatim");
    const knownNames = new Set<string>();
    const enablings = new Map<Rule, Enablings>();
    const enablingsOf = (rule: Rule): Enablings => {
      const found = enablings.get(rule) ?? soleEnablings(rule, run.directives);
      enablings.set(rule, found);
      return found;
    };
    for (const directive of run.directives) {
      for (const name of directive.names) {
        if (knownNames.has(name.text) || run.known.some((rule) => isNamed(rule, name.text))) {
          knownNames.add(name.text);
        } else {
          checkSpelling(name, run, context);
        }
      }
      if (isWhollyLinted && DISABLING.test(directive.mode.text)) {
        checkUse(directive, run, enablingsOf, context);
      }
    }
  },
});

function checkSpelling(name: Token, run: RuleRun, { report }: Context): void {
  const meant = misspeltRule(name.text, run.known);
  if (!meant) return;
  const isHarmless = run.ran.some((rule) => rule.name === meant && !run.hasReported(rule));
  const message = `There is no rule \`${name.text}\`. Did you mean \`${meant}\`?`;
  report(name, message, unsafe(replace(name, meant), !isHarmless));
}

function checkUse(
  directive: Directive,
  run: RuleRun,
  enablingsOf: (rule: Rule) => Enablings,
  { report, tree }: Context,
): void {
  const idle = directive.names.flatMap((name) => {
    const rule = run.ran.find((one) => one.name === name.text || one.aliases?.includes(name.text));
    return rule && isComplete(rule) && !run.silences(directive, rule) ? { name, rule } : [];
  });
  for (const { name, rule } of idle) {
    const message = `\`${name.text}\` has no offense here to silence. Remove it.`;
    const range = directive.names.length > 1 ? name : span(directive.head, name);
    report(range, message, removalOf(name, directive, enablingsOf(rule).get(directive), tree));
  }
}

/** Whether the rule's silence shows that the directive is of no use, here or to RuboCop. */
function isComplete({ name }: Rule): boolean {
  return !(name in PRINTER_COPS || NARROWER_THAN_COP.has(name) || HEEDS_COMMENTS.has(name));
}

function removalOf(
  name: Token,
  directive: Directive,
  enabling: Directive | undefined,
  tree: Tree,
): Correction {
  const edits = removeName(name, directive, tree);
  if (!edits) return null;
  const twin = enabling?.names.find(({ text }) => text === name.text);
  if (enabling && twin) edits.push(...(removeName(twin, enabling, tree) ?? []));
  const { comment } = directive;
  const liftsTopComment =
    tree.lines.lineOf(comment.start) <= 2 &&
    tree.comments.some(({ start, text }) => start > comment.start && TOP_COMMENT.test(text));
  return unsafe(edits, comment.ownLine && liftsTopComment);
}

function soleEnablings(rule: Rule, directives: readonly Directive[]): Enablings {
  const switches = directives.filter(
    ({ comment, mode, names }) =>
      comment.ownLine &&
      !mode.text.endsWith("next") &&
      (mode.text === "push" || names.some(({ text }) => isNamed(rule, text))),
  );
  const enablings: Enablings = new Map();
  for (const [index, directive] of switches.entries()) {
    const [previous, next] = [switches[index - 1], switches[index + 1]];
    const wasEnabled = !previous || previous.mode.text === "enable";
    const isNamedOnce = directive.names.filter(({ text }) => isNamed(rule, text)).length === 1;
    if (wasEnabled && isNamedOnce && next?.mode.text === "enable") enablings.set(directive, next);
  }
  return enablings;
}

/** With the last name goes the directive. Null if it is unclear what the words after it belong to. */
function removeName(name: Token, directive: Directive, tree: Tree): Edit[] | null {
  const { comment, head, names, rest } = directive;
  if (names.length > 1) return [removeElement(name, names)];
  const nextComment = rest.text.search(/^#|(?<=\s)#[\s:]/);
  if (!/^(?:$|--|#)/.test(rest.text)) return null;
  if (nextComment >= 0) return [remove({ start: head.start, end: rest.start + nextComment })];
  if (head.start === comment.start && comment.ownLine) return removeStatement(comment, tree);
  const lineStart = tree.lines.startOf(tree.lines.lineOf(head.start));
  const kept = tree.text.slice(lineStart, head.start).trimEnd();
  return [remove({ start: lineStart + kept.length, end: comment.end })];
}
