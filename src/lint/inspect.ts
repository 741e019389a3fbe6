import { walk, type Node, type Range, type Tree } from "../syntax/index.js";
import { analysesOf } from "../syntax/query/analysis.js";
import { findDirectives } from "../syntax/query/directives.js";
import { dispatchFor, type Listener } from "./dispatch.js";
import { toFix } from "./fixes/edits.js";
import { byPosition, createOffense } from "./location.js";
import type { Offense } from "./offense.js";
import { appliesTo, type Context, type Correction, type Rule } from "./rule.js";
import { silencer } from "./silencing.js";

export type Subject = Pick<Context, "path" | "rubyVersion" | "files">;

export interface Inspection {
  /** By position. Their fixes have not been tried yet. */
  offenses: Offense[];
  problems: string[];
}

/** Runs the rules over one traversal of the tree. */
export function inspect(tree: Tree, rules: readonly Rule[], subject: Subject): Inspection {
  const { byKind, byMethod } = dispatchFor(rules);
  const active = rules.map((rule) => appliesTo(rule, subject.path, subject.rubyVersion));
  const directives = findDirectives(tree);
  const isSilenced = silencer(tree, directives);
  const offenses = new Map<string, Offense>();
  const problems: string[] = [];
  let running: Rule | undefined;

  const report = (range: Range, message: string, correction: Correction = null): void => {
    if (!running) return;
    assertWithin(range, tree);
    const key = `${running.name} ${range.start} ${range.end}`;
    if (offenses.has(key) || isSilenced(running, range)) return;
    const fix = toFix(correction, running.fix === "safe");
    for (const edit of fix?.edits ?? []) assertWithin(edit, tree);
    offenses.set(key, createOffense(running, range, message, tree, fix));
  };
  // A plain literal: spreading would give each file's context a shape of its own, which slows every rule.
  const context: Context = {
    path: subject.path,
    rubyVersion: subject.rubyVersion,
    files: subject.files,
    tree,
    lines: tree.lines,
    comments: tree.comments,
    directives,
    report,
    text: ({ start, end }) => tree.text.slice(start, end),
    analyze: analysesOf(tree).analyze,
  };

  const run = ({ index, rule, handler }: Listener, node: Node): void => {
    if (!active[index]) return;
    running = rule;
    try {
      handler(node, context);
    } catch (error) {
      active[index] = false;
      const cause = error instanceof Error ? error.message : String(error);
      problems.push(
        `Line ${tree.lines.lineOf(node.start)}: The rule ${rule.name} failed: ${cause}`,
      );
    }
  };
  const notify = (listeners: Listener[] | undefined, node: Node): void => {
    if (listeners) for (const listener of listeners) run(listener, node);
  };

  walk(tree.program, (node) => {
    notify(byKind.get(node.kind), node);
    if (node.kind === "call") notify(byMethod.get(node.method), node);
  });
  for (const [index, rule] of rules.entries()) {
    if (rule.file) run({ index, rule, handler: () => rule.file?.(context) }, tree.program);
  }
  return { offenses: [...offenses.values()].sort(byPosition), problems };
}

function assertWithin({ start, end }: Range, { text }: Tree): void {
  if (start >= 0 && start <= end && end <= text.length) return;
  throw new RangeError(`The range from ${start} to ${end} is not part of the text.`);
}
