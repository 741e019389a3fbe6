import type { Comment, Node, Range, Tree } from "../syntax/index.js";
import { isClause } from "../syntax/query/bodies.js";
import { disables, signedNames, type Directive } from "../syntax/query/directives.js";
import { commentsIn, contains, firstFrom, firstIndex } from "../syntax/query/ranges.js";
import { answersTo, type Rule } from "./rule.js";

/** Turns a rule or department off or on for some lines. Of two that meet, the later one wins. */
interface Switch {
  directive: Directive;
  name: string;
  off: boolean;
  first: number;
  last: number;
}

/** The switches of one rule, and indexes into them; -1 stands for none. */
interface Panel {
  switches: Switch[];
  /** Each directive's first switch that turns the rule off. */
  firstOff: Map<Directive, number>;
  /** For each line, the last switch that reaches it, and the last of those that turn the rule on. */
  last: Int32Array;
  lastOn: Int32Array;
}

/** Answers what the directives of a file silence, and keeps track of which ones did. */
export class Silencer {
  private knownSwitches?: Switch[];
  private readonly panels = new Map<Rule, Panel>();
  /** The silent lines on which each rule has reported. */
  private readonly hits = new Map<Rule, Set<number>>();

  constructor(
    private readonly tree: Tree,
    readonly directives: readonly Directive[],
  ) {}

  /** Whether the rule is off on any line of the range. */
  swallows(rule: Rule, range: Range): boolean {
    if (this.directives.length === 0) return false;
    const { lines } = this.tree;
    const { switches, last: deciders } = this.panelOf(rule);
    const hits = this.hits.get(rule) ?? new Set();
    const last = lines.lineOf(Math.max(range.start, range.end - 1));
    let isSilenced = false;
    for (let line = lines.lineOf(range.start); line <= last; line++) {
      if (!switches[deciders[line] ?? -1]?.off) continue;
      this.hits.set(rule, hits.add(line));
      isSilenced = true;
    }
    return isSilenced;
  }

  /** Where two directives cover one report, both have swallowed it. */
  hasSwallowed(directive: Directive, rule: Rule): boolean {
    const hits = this.hits.get(rule);
    if (!hits) return false;
    const { switches, firstOff, lastOn } = this.panelOf(rule);
    const index = firstOff.get(directive) ?? -1;
    const own = switches[index];
    if (!own) return false;
    for (let line = own.first; line <= own.last; line++) {
      const on = lastOn[line] ?? -1;
      if (on > index) line = switches[on]?.last ?? line;
      else if (hits.has(line)) return true;
    }
    return false;
  }

  private panelOf(rule: Rule): Panel {
    this.knownSwitches ??= readSwitches(this.tree, this.directives);
    let panel = this.panels.get(rule);
    if (panel) return panel;
    const switches = this.knownSwitches.filter(({ name }) => isNamed(rule, name));
    this.panels.set(rule, (panel = panelOf(switches, this.tree.lines.count)));
    return panel;
  }
}

function panelOf(switches: Switch[], lineCount: number): Panel {
  const firstOff = new Map<Directive, number>();
  for (const [index, { directive, off }] of switches.entries()) {
    if (off && !firstOff.has(directive)) firstOff.set(directive, index);
  }
  return {
    switches,
    firstOff,
    last: lastOnEachLine(switches, lineCount, () => true),
    lastOn: lastOnEachLine(switches, lineCount, ({ off }) => !off),
  };
}

/** Backwards, so that a switch which reaches to the end stops at the next one that does. */
function lastOnEachLine(
  switches: readonly Switch[],
  lineCount: number,
  counts: (one: Switch) => boolean,
): Int32Array {
  const indexes = new Int32Array(lineCount + 1).fill(-1);
  let takenFrom = lineCount + 1;
  for (const [index, one] of [...switches.entries()].reverse()) {
    if (!counts(one)) continue;
    for (let line = one.first; line <= one.last && line < takenFrom; line++) {
      if (indexes[line] === -1) indexes[line] = index;
    }
    if (one.last + 1 >= takenFrom) takenFrom = Math.min(takenFrom, one.first);
  }
  return indexes;
}

/** RuboCop also takes a name without its department. */
export function isNamed(rule: Rule, name: string): boolean {
  return name === "all" || answersTo(rule, name) || rule.name.endsWith(`/${name}`);
}

function readSwitches(tree: Tree, directives: readonly Directive[]): Switch[] {
  const switches: Switch[] = [];
  const pushes: number[] = [];
  for (const directive of directives) {
    const { comment, mode } = directive;
    const line = tree.lines.lineOf(comment.start);
    if (comment.ownLine && mode.text === "push") pushes.push(switches.length);
    if (comment.ownLine && mode.text === "pop") {
      for (const open of switches.slice(pushes.pop() ?? switches.length)) {
        open.last = Math.min(open.last, line);
      }
    }
    const reach = reachOf(directive, line, tree);
    if (!reach) continue;
    for (const { name, off } of signedNames(directive))
      switches.push({ directive, name, off, ...reach });
  }
  return switches;
}

function reachOf(
  directive: Directive,
  line: number,
  tree: Tree,
): Pick<Switch, "first" | "last"> | null {
  const { comment, mode } = directive;
  const isDisabling = disables(directive);
  if (!comment.ownLine) {
    return isDisabling ? { first: firstSpreadLine(comment, tree), last: line } : null;
  }
  if (mode.text.endsWith("next")) return linesOfNextNode(line + 1, tree);
  // The printer moves a comment that trails `call(` down to a line of its own.
  const wasTrailing = isDisabling && tree.lines.textOf(line - 1).endsWith("(");
  return { first: wasTrailing ? firstSpreadLine(comment, tree) : line, last: tree.lines.count };
}

/**
 * The printer may have spread the line of a trailing directive over several, and it leaves the
 * comment on the last. So the directive reaches back to the start of its statement, though not past
 * a comment or blank line, which the printer would not have put there.
 */
function firstSpreadLine(comment: Comment, tree: Tree): number {
  const { lines } = tree;
  const first = lines.lineOf(statementBefore(comment, tree).start);
  let line = lines.lineOf(comment.start);
  while (line > first && !endsSpread(line - 1, tree)) line--;
  return line;
}

function endsSpread(line: number, tree: Tree): boolean {
  const range = { start: tree.lines.startOf(line), end: tree.lines.endOf(line) };
  if (commentsIn(range, tree).length > 0) return true;
  if (tree.lines.textOf(line).trim() !== "") return false;
  return !tree.heredocs.some(({ content }) => contains(content, range));
}

/** The outermost statement that ends on the comment's line, or else the innermost around it. */
function statementBefore(comment: Comment, { program, lines }: Tree): Range {
  const lineStart = lines.startOf(lines.lineOf(comment.start));
  let statement: Range = comment;
  let node: Node | undefined = program.body;
  while (node) {
    const { children }: Node = node;
    const child: Node | undefined =
      children[firstIndex(children, ({ start }) => start >= comment.start) - 1];
    if (!child || child.end <= lineStart) break;
    if (startsLine(child)) statement = child;
    if (child.end <= comment.start && (statement === child || !isUnclosed(child))) break;
    node = child;
  }
  return statement;
}

/** It has no closing token, so a comment after its last statement is still within it. */
function isUnclosed(node: Node): boolean {
  return node.kind === "body" || isClause(node);
}

/** `when 1 then a` is one line that the printer makes two. */
function startsLine(node: Node): boolean {
  const { kind, parent } = node;
  if (kind === "when" || kind === "in" || kind === "rescue") {
    return node.body.statements.length <= 1;
  }
  return parent?.kind === "body" && parent.parent?.kind !== "parentheses";
}

/** For `disable-next`: all of the largest node that starts below, with only comments between. */
function linesOfNextNode(from: number, tree: Tree): Pick<Switch, "first" | "last"> {
  const { lines } = tree;
  let first = from;
  while (/^\s*#/.test(lines.textOf(first))) first++;
  const [start, end] = [lines.startOf(first), lines.endOf(first)];
  let last = first;
  const pending: Node[] = [tree.program.body];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.start >= end || node.end < start) continue;
    const { children } = node;
    if (node.kind === "body") {
      const from = firstIndex(children, (child) => child.end >= start);
      for (const child of children.slice(from, firstFrom(children, end))) pending.push(child);
    } else if (node.start >= start) {
      last = Math.max(last, lines.lineOf(node.end));
    } else {
      for (const child of children) pending.push(child);
    }
  }
  return { first, last };
}
