import type { Parsed } from "../fixes/attempt.js";
import { applyEdits } from "../fixes/edits.js";
import { changesOf, isPlainlyUnfit } from "../fixes/harm.js";
import { settle } from "../fixes/settle.js";
import { inspect, type Inspection } from "../inspect.js";
import { countCharacters } from "../location.js";
import type { Offense } from "../offense.js";
import type { Rule, Setting } from "../rule.js";
import { findFlaw } from "../validation.js";
import { drawMarks, parseCases, settingOf, type Mark, type RuleCase } from "./cases.js";

/** Null when the text is not Ruby. */
type Open = (text: string) => Parsed | null;

export interface Failure {
  /** The line of the case; null for a fault of the rule itself. */
  line: number | null;
  message: string;
}

/** Puts a rule to its own examples and to a text of cases. */
export function findFailures(rule: Rule, casesText: string, open: Open): Failure[] {
  const flaw = findFlaw(rule);
  if (flaw) return [{ line: null, message: flaw }];
  const cases = parseCases(casesText);
  const general = [...checkExamples(rule, open), ...checkCoverage(rule, cases)];
  return [
    ...general.map((message) => ({ line: null, message })),
    ...cases.flatMap((each) =>
      Array.from(checkCase(rule, each, open), (message) => ({ line: each.line, message })),
    ),
  ];
}

/** What the cases of a built-in rule must state besides: a message, and the output of each fix. */
export function findOmissions(rule: Rule, casesText: string, open: Open): Failure[] {
  const cases = parseCases(casesText);
  const omissions = cases.flatMap((each): Failure[] => {
    const source = each.fixed === null ? open(each.code) : null;
    const inspect = inspector(rule, each);
    if (!source || !inspect(source).offenses.some(({ fix }) => fix)) return [];
    const { text } = settle(source, { open, inspect, shouldFix: () => true }).source.tree;
    const message = `A fix is offered, but no output is stated under \`---\`. It gives:\n${text}`;
    return [{ line: each.line, message }];
  });
  if (cases.some(({ marks }) => marks.some(({ message }) => message !== null))) return omissions;
  return [{ line: null, message: "No case states a message after its carets." }, ...omissions];
}

function* checkExamples(rule: Rule, open: Open): Generator<string> {
  for (const example of ["bad", "good"] as const) {
    const source = open(`${rule[example].trimEnd()}\n`);
    if (!source) {
      yield `The ${example} example is not valid Ruby.`;
      continue;
    }
    const { offenses, problems } = inspector(rule, {})(source);
    yield* problems;
    if (example === "bad" && offenses.length === 0) yield "The bad example does not fire.";
    if (example === "good" && offenses.length > 0) yield "The good example fires.";
  }
}

function* checkCoverage(rule: Rule, cases: readonly RuleCase[]): Generator<string> {
  if (cases.every(({ marks }) => marks.length === 0)) yield "No case has an offense.";
  if (cases.every(({ marks }) => marks.length > 0)) yield "No case is a near miss.";
  if (rule.fix && cases.every(({ code, fixed }) => fixed === null || fixed === code)) {
    yield "The rule declares a fix, but no case shows one.";
  }
  if (!rule.differs && cases.some(({ differs }) => differs)) {
    yield "A case is marked `differs`, but the rule has no `differs` note.";
  }
}

function* checkCase(rule: Rule, each: RuleCase, open: Open): Generator<string> {
  const source = open(each.code);
  if (!source) {
    yield `This is not valid Ruby:\n${each.code}`;
    return;
  }
  const { offenses, problems } = inspector(rule, each)(source);
  if (problems.length > 0) return yield* problems;
  const expected = each.marks.toSorted(byPlace);
  const found = offenses.map(markOf).sort(byPlace);
  if (found.length !== expected.length || !found.every((mark, at) => fits(mark, expected[at]))) {
    yield compare("offenses", drawMarks(each.code, expected), drawMarks(each.code, found));
  } else if (!rule.fix && offenses.some(({ fix }) => fix)) {
    yield "The rule offers a fix, but does not declare `fix`.";
  } else {
    yield* checkFixes(rule, each, source, open);
  }
}

function* checkFixes(rule: Rule, each: RuleCase, source: Parsed, open: Open): Generator<string> {
  const steps = { open, inspect: inspector(rule, each) };
  const all = settle(source, { ...steps, shouldFix: () => true });
  const { text } = all.source.tree;
  if (all.problems.length > 0) return yield* all.problems;
  for (const offense of all.offenses) {
    if (!offense.fix || isPlainlyUnfit(changesOf(offense), all.source.tree)) continue;
    const broken = applyEdits(text, offense.fix.edits);
    if (!open(broken)) return yield `The fix gives invalid Ruby:\n${broken}`;
  }
  if (each.fixed === null) return;
  if (text !== each.fixed) return yield compare("fixed text", each.fixed, text);
  const isUnsafe = all.corrected.some(({ fix }) => !fix?.safe);
  if (rule.fix === "safe" && isUnsafe !== each.unsafe) {
    yield isUnsafe ? "The fix is unsafe; head it `--- unsafe`." : "The fix is not marked unsafe.";
  }
}

function inspector(rule: Rule, own: Setting): (source: Parsed) => Inspection {
  const { path, rubyVersion, files } = settingOf(rule, own);
  const read = (name: string): string | null => files[name] ?? null;
  return ({ tree }) => inspect(tree, [rule], { path, rubyVersion, files: { read } });
}

function markOf({ location: { line, column, length }, sourceLine, message }: Offense): Mark {
  const room = countCharacters(sourceLine) - column + 1;
  return { line, column, length: Math.max(Math.min(length, room), 1), message };
}

function fits(found: Mark, expected: Mark | undefined): boolean {
  if (!expected || byPlace(found, expected) !== 0) return false;
  return expected.message === null || expected.message === found.message;
}

function byPlace(one: Mark, other: Mark): number {
  return one.line - other.line || one.column - other.column || one.length - other.length;
}

function compare(what: string, expected: string, found: string): string {
  return `Expected ${what}:\n${expected}Found:\n${found}`;
}
