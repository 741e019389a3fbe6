import { reviewFixes, type Examiner, type Parsed } from "../fixes/attempt.js";
import { applyEdits } from "../fixes/edits.js";
import { changesOf } from "../fixes/harm.js";
import { settle, type Settled } from "../fixes/settle.js";
import { inspect, type Inspection } from "../inspect.js";
import type { LateHandlers } from "../late-handlers.js";
import type { Offense } from "../offense.js";
import { factsOf } from "../facts/project.js";
import type { Rule, Setting } from "../rule.js";
import { findFlaw } from "../validation.js";
import { drawMarks, parseCases, settingOf, type Mark, type RuleCase } from "./cases.js";

/** The parsers and the guard, which the tester is handed. */
export interface Bench<Source extends Parsed = Parsed> {
  /** Null when the text is not Ruby. */
  open(text: string, rubyVersion: number): Source | null;
  examinerFor(rubyVersion: number): Examiner<Source>;
  late?: LateHandlers;
}

export interface Failure {
  /** The line of the case; null for a fault of the rule itself. */
  line: number | null;
  message: string;
}

/** Puts a rule to its own examples and to a text of cases. */
export function findFailures(rule: Rule, casesText: string, bench: Bench): Failure[] {
  const flaw = findFlaw(rule);
  if (flaw) return [{ line: null, message: flaw }];
  const cases = parseCases(casesText);
  const general = [...checkExamples(rule, bench), ...checkCoverage(rule, cases)];
  return [
    ...general.map((message) => ({ line: null, message })),
    ...cases.flatMap((each) =>
      Array.from(checkCase(rule, each, bench), (message) => ({ line: each.line, message })),
    ),
  ];
}

/** What the cases of a built-in rule must state besides: a message, and the output of each fix. */
export function findOmissions(rule: Rule, casesText: string, bench: Bench): Failure[] {
  const cases = parseCases(casesText);
  const omissions = cases.flatMap((each): Failure[] => {
    const source =
      each.fixed === null ? bench.open(each.code, settingOf(rule, each).rubyVersion) : null;
    const inspect = inspector(rule, each, bench);
    if (!source || !inspect(source).offenses.some(({ fix }) => fix)) return [];
    const { text } = applyAll(rule, each, source, bench).source.tree;
    const message = `A fix is offered, but no output is stated under \`---\`. It gives:\n${text}`;
    return [{ line: each.line, message }];
  });
  if (cases.some(({ marks }) => marks.some(({ message }) => message !== null))) return omissions;
  return [{ line: null, message: "No case states a message after its carets." }, ...omissions];
}

function* checkExamples(rule: Rule, bench: Bench): Generator<string> {
  for (const example of ["bad", "good"] as const) {
    const source = bench.open(`${rule[example].trimEnd()}\n`, settingOf(rule).rubyVersion);
    if (!source) {
      yield `The ${example} example is not valid Ruby.`;
      continue;
    }
    const { offenses, problems } = inspector(rule, {}, bench)(source);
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

function* checkCase(rule: Rule, each: RuleCase, bench: Bench): Generator<string> {
  const source = bench.open(each.code, settingOf(rule, each).rubyVersion);
  if (!source) {
    yield `This is not valid Ruby:\n${each.code}`;
    return;
  }
  const { offenses, problems } = inspector(rule, each, bench)(source);
  if (problems.length > 0) return yield* problems;
  const expected = each.marks.toSorted(byPlace);
  const found = offenses.map(markOf).sort(byPlace);
  if (found.length !== expected.length || !found.every((mark, at) => fits(mark, expected[at]))) {
    yield compare("offenses", drawMarks(each.code, expected), drawMarks(each.code, found));
  } else if (!rule.fix && offenses.some(({ fix }) => fix)) {
    yield "The rule offers a fix, but does not declare `fix`.";
  } else {
    yield* checkFixes(rule, each, source, bench);
  }
}

function* checkFixes(rule: Rule, each: RuleCase, source: Parsed, bench: Bench): Generator<string> {
  const all = applyAll(rule, each, source, bench);
  const { text } = all.source.tree;
  if (all.problems.length > 0) return yield* all.problems;
  const { rubyVersion } = settingOf(rule, each);
  for (const offense of inspector(rule, each, bench)(all.source).offenses) {
    if (!offense.fix || bench.examinerFor(rubyVersion).rejects(all.source, offense)) continue;
    const broken = applyEdits(text, changesOf(offense));
    if (!bench.open(broken, rubyVersion)) return yield `The fix gives invalid Ruby:\n${broken}`;
  }
  if (each.fixed === null) return;
  if (text !== each.fixed) return yield compare("fixed text", each.fixed, text);
  const doubtful = all.corrected.find(({ fix }) => !fix?.safe)?.fix;
  if (rule.fix !== "safe" || !!doubtful === each.unsafe) return;
  if (!doubtful) return yield "The fix is not marked unsafe.";
  const finding = doubtful.whyUnsafe ? ` The guard says: ${doubtful.whyUnsafe}` : "";
  yield `The fix is unsafe; head it \`--- unsafe\`.${finding}`;
}

/** Safe and unsafe fixes alike, each marked as the guard finds it. */
function applyAll(rule: Rule, each: RuleCase, source: Parsed, bench: Bench): Settled<Parsed> {
  const examiner = bench.examinerFor(settingOf(rule, each).rubyVersion);
  const inspect = (current: Parsed): Inspection => {
    const { offenses, problems } = inspector(rule, each, bench)(current);
    return { offenses: reviewFixes(current, offenses, examiner), problems };
  };
  return settle(() => source, { examiner, mustBeSafe: false, inspect, shouldFix: () => true });
}

function inspector(rule: Rule, own: Setting, { late }: Bench): (source: Parsed) => Inspection {
  const { path, rubyVersion, files, plugins, beside } = settingOf(rule, own);
  const read = (name: string): string | null => files[name] ?? null;
  const project = factsOf({ read }, { plugins });
  const subject = { path, rubyVersion, files: { read }, project, late };
  return ({ tree }) => {
    const { offenses, problems } = inspect(tree, [rule, ...beside], subject);
    return { offenses: offenses.filter((offense) => offense.rule === rule.name), problems };
  };
}

function markOf({ location: { line, column, length }, sourceLine, message }: Offense): Mark {
  const room = Array.from(sourceLine).length - column + 1;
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
