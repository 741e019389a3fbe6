import { walk, type Node, type Range, type Tree } from "../syntax/index.js";
import { analysesOf } from "../syntax/query/analysis.js";
import { findDirectives } from "../syntax/query/directives.js";
import { dispatchFor, type Listener } from "./dispatch.js";
import { toFix } from "./fixes/edits.js";
import { failureOf, LateHandlers, throwProblem } from "./late-handlers.js";
import { byPosition, createOffense } from "./location.js";
import type { Offense } from "./offense.js";
import { factsOf, type ProjectFacts } from "./facts/project.js";
import type { Context, Correction, Rule, RuleRun } from "./rule.js";
import { Silencer } from "./silencing.js";

export interface Subject extends Pick<Context, "path" | "rubyVersion" | "files"> {
  /** By default, what `files` tells of a project with no plugin. */
  project?: ProjectFacts;
  /** Without it, what a handler does too late is thrown. */
  late?: LateHandlers;
  /** Also those that do not run. */
  knownRules?: () => readonly Rule[];
  /** Whether to report what a directive silences. */
  ignoresDirectives?: boolean;
  /** For an ERB template. `place` gives the range to show for a report, or null to drop it. */
  template?: { place(rule: Rule, range: Range): Range | null };
}

export interface Inspection {
  /** By position. Their fixes have not been tried yet. */
  offenses: Offense[];
  problems: string[];
}

const TOO_LATE =
  "It called `report` after its handler had returned. A handler must report before any `await`.";

/** Runs the rules over one traversal of the tree. */
export function inspect(tree: Tree, chosen: readonly Rule[], subject: Subject): Inspection {
  const { path, rubyVersion, files, template, project = factsOf(files) } = subject;
  const isTemplate = template !== undefined;
  const place = { path, rubyVersion, project, isTemplate };
  const { rules, byKind, byMethod, forFile } = dispatchFor(chosen, place);
  const directives = findDirectives(tree);
  const silencer = new Silencer(tree, subject.ignoresDirectives ? [] : directives);
  const offenses = new Map<string, Offense>();
  const problems: string[] = [];
  const reporters = new Set<Rule>();
  const late = subject.late ?? new LateHandlers(throwProblem);
  /** Null once the rule has failed. */
  const contexts = new Array<Context | null | undefined>(rules.length);
  const text = ({ start, end }: Range): string => tree.text.slice(start, end);
  const { analyze } = analysesOf(tree);
  let hasEnded = false;

  const report = (rule: Rule, given: Range, message: string, correction: Correction): void => {
    if (hasEnded) return late.fail(rule, tree.lines.lineOf(given.start), TOO_LATE);
    assertWithin(given, tree);
    const range = template ? template.place(rule, given) : given;
    if (!range) return;
    const key = `${rule.name} ${range.start} ${range.end}`;
    reporters.add(rule);
    if (offenses.has(key) || silencer.swallows(rule, range)) return;
    const fix = toFix(correction, rule.fix === "safe");
    for (const edit of fix?.edits ?? []) assertWithin(edit, tree);
    offenses.set(key, createOffense(rule, range, message, tree, fix));
  };
  // A plain literal: spreading would give each context a shape of its own, which slows every rule.
  const contextFor = (rule: Rule): Context => ({
    path,
    rubyVersion,
    files,
    project,
    isTemplate,
    tree,
    lines: tree.lines,
    comments: tree.comments,
    directives,
    report: (range, message, correction = null) => report(rule, range, message, correction),
    text,
    analyze,
  });

  const notify = (listeners: readonly Listener[], node: Node): void => {
    // An iterator would cost more than most handlers do.
    for (let at = 0; at < listeners.length; at++) {
      const { index, rule, handler } = listeners[at] as Listener;
      const context = contexts[index];
      if (context === null) continue;
      try {
        const result: unknown = handler(node, context ?? (contexts[index] = contextFor(rule)));
        if (result !== undefined && result instanceof Promise) {
          late.follow(rule, tree.lines.lineOf(node.start), result);
        }
      } catch (error) {
        contexts[index] = null;
        problems.push(failureOf(rule, tree.lines.lineOf(node.start), error));
      }
    }
  };

  walk(tree.program, (node) => {
    const { kind } = node;
    const ofKind = byKind.get(kind);
    if (ofKind) notify(ofKind, node);
    const ofMethod = kind === "call" && byMethod.get(node.method);
    if (ofMethod) notify(ofMethod, node);
  });
  notify(forFile, tree.program);
  for (const [index, rule] of silencer.directives.length > 0 ? rules.entries() : []) {
    if (!rule.afterRules) continue;
    const ruleRun: RuleRun = {
      known: subject.knownRules?.() ?? chosen,
      ran: rules.filter(
        ({ nodes, calls, file }, at) => contexts[at] !== null && (nodes || calls || file),
      ),
      directives: silencer.directives,
      hasReported: (other) => reporters.has(other),
      silences: (directive, other) => silencer.hasSwallowed(directive, other),
    };
    const handler: Listener["handler"] = (_, context) => rule.afterRules?.(ruleRun, context);
    notify([{ index, rule, handler }], tree.program);
  }
  hasEnded = true;
  return { offenses: [...offenses.values()].sort(byPosition), problems };
}

function assertWithin({ start, end }: Range, { text }: Tree): void {
  if (start >= 0 && start <= end && end <= text.length) return;
  throw new RangeError(`The range from ${start} to ${end} is not part of the text.`);
}
