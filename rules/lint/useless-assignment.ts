import {
  contains,
  defineRule,
  enclosing,
  findAll,
  findAncestor,
  insertAfter,
  isBareArray,
  isBareName,
  isCall,
  needsParentheses,
  operandText,
  remove,
  replace,
  span,
  textOf,
  unsafe,
  type Edit,
} from "../../src/lint/index.js";
import type { Assignment, For, Local, Node, Tree, While } from "../../src/syntax/index.js";
import {
  findVariables,
  isEvaluated,
  isRead,
  nameRangeOf,
  unreadWrites,
  writerOf,
  type Access,
  type LocalVariable,
} from "../../src/syntax/query/flow/index.js";
import { firstFrom } from "../../src/syntax/query/ranges.js";

export default defineRule({
  name: "Lint/UselessAssignment",
  tier: "gate",
  fix: "safe",
  rewrites: ["="],
  why: "A value that is stored and never read is a leftover, or the sign of a misspelt name.",
  bad: "def close\n  total = settle\n  notify\nend",
  good: "def close\n  total = settle\n  notify(total)\nend",
  differs:
    "A value is not reported if it can be read after `break`, `next`, an exception, a failed `when`, a `for` over nothing, or a skipped `&.` or `and`; or by `binding` or `super` in an earlier block. The fix adds the parentheses that the value needs, puts a bare list in brackets, also works within brackets, and leaves a bare list that holds an assignment alone.",
  fixSafety:
    'The fix is unsafe for an assignment or a named group: `state = "paid"` may lack its `self.`, and a binding or the garbage collector may depend on the variable. It is safe for an unused `rescue => error` and, below the top level, for the variable of a `for` or a target beside one that is read. There it assumes that no other method reads the variable through a block\'s `binding`.',
  file({ analyze, isTemplate, report, tree }) {
    const variables = analyze(findVariables);
    // Such a name may be a local that was passed in, and then it reads the variable.
    const calls = isTemplate ? findAll(tree.program, ["call"]) : [];
    const bareNames = new Set(calls.filter(isBareName).map(({ method }) => method));

    const useless = variables
      .filter(({ name }) => !name.startsWith("_") && !bareNames.has(name))
      .map((variable) => ({ variable, writes: unreadWrites(variable) }))
      .filter(({ writes }) => writes.length > 0)
      .sort((one, other) => one.variable.declaration.start - other.variable.declaration.start);
    // In a chain such as `a = b = c`, only the outermost useless assignment is reported.
    const chains = new Set<Node>();
    let used: Uses | undefined;
    for (const { variable, writes } of useless) {
      const { name, scope } = variable;
      const isRisky = isEvaluated(variable) || !staysDeclared(variable, writes);
      const excuses = new Map<Node | null, boolean>();
      const isExcused = (target: Node): boolean => {
        const loop = enclosing(target, ["while", "for"]);
        const excuse =
          excuses.get(loop) ?? isExcusedByLoop(loop, target, variable, analyze(readsByName));
        excuses.set(loop, excuse);
        return excuse;
      };
      for (const { node } of writes) {
        const outer = findAncestor(node, (each) => each === scope || chains.has(each));
        if (outer !== scope || isExcused(node)) continue;
        const writer = writerOf(node);
        if (isChain(writer)) chains.add(writer);
        const edits = removal(node, writer, name, tree);
        const fix =
          edits &&
          unsafe(edits, isRisky || !isPlaceholder(writer, variable, (used ??= usesOf(variables))));
        report(nameRangeOf(node), `Nothing reads this value of \`${name}\`.`, fix);
      }
    }
  },
});

function isChain(writer: Node): boolean {
  if (writer.kind !== "assignment") return false;
  return writer.value.kind === "assignment" || isCall(writer.value, null, { block: false });
}

/**
 * A quirk of the cop: in a loop, any read of a variable of the same name counts as a use, if it is
 * in a block within the loop or, outside methods, in the loop's condition.
 */
function isExcusedByLoop(
  loop: For | While | null,
  target: Node,
  { name, scope }: LocalVariable,
  reads: Map<string, Local[]>,
): boolean {
  if (!loop) return false;
  const namesakes = within(loop, reads.get(name) ?? []);
  if (namesakes.some(({ variable }) => variable.scope.start > scope.start)) return true;
  if (loop.kind === "for" || enclosing(target, ["def"])) return false;
  return namesakes.some((node) => contains(loop.condition, node));
}

function readsByName({ program }: Tree): Map<string, Local[]> {
  const reads = new Map<string, Local[]>();
  for (const read of findAll(program, ["local"])) {
    if (!reads.get(read.name.text)?.push(read)) reads.set(read.name.text, [read]);
  }
  for (const list of reads.values()) list.sort(byStart);
  return reads;
}

function byStart(one: Node, other: Node): number {
  return one.start - other.start;
}

function within<Item extends Node>(outer: Node, sorted: readonly Item[]): Item[] {
  const near = sorted.slice(firstFrom(sorted, outer.start), firstFrom(sorted, outer.end));
  return near.filter((node) => contains(outer, node));
}

function removal(target: Node, writer: Node, name: string, tree: Tree): Edit | Edit[] | null {
  switch (writer.kind) {
    case "assignment":
      return valueAlone(writer, tree);
    case "operatorAssignment": {
      const { operator, value } = writer;
      if (operator.text === "||=" || operator.text === "&&=") return null;
      const operand = operandText(value, "primary", tree);
      return replace(span(operator, value), `${operator.text.slice(0, -1)} ${operand}`);
    }
    case "rescue":
      return remove({ start: (writer.exceptions.at(-1) ?? writer.keyword).end, end: target.end });
    case "call": {
      const regexp = nameRangeOf(writer);
      return replace(regexp, textOf(regexp, tree).replaceAll(`(?<${name}>`, "(?:"));
    }
    default:
      return replace(target, "_");
  }
}

function valueAlone(assignment: Assignment, tree: Tree): Edit | Edit[] | null {
  const { value } = assignment;
  // `a = 1, b = 2` is more likely a mistaken `a, b = 1, 2`.
  if (isSequence(value) || isSequence(assignment.parent)) return null;
  if (isBareArray(value)) return replace(assignment, `[${textOf(value, tree)}]`);
  const head = { start: assignment.start, end: value.start };
  const isLoose = assignment.parent?.kind !== "body" && needsParentheses(value, assignment);
  return isLoose ? [replace(head, "("), insertAfter(value, ")")] : remove(head);
}

function isSequence(node: Node | null): boolean {
  return isBareArray(node) && node.elements.some(({ kind }) => kind === "assignment");
}

/** Without a write above it, a read of the variable would be a call. */
function staysDeclared({ declaration, accesses }: LocalVariable, unread: Access[]): boolean {
  if (declaration.kind === "parameter") return true;
  const removed = new Set(unread);
  const kept = accesses.filter((access) => !removed.has(access));
  const first = kept.toSorted((one, other) => one.offset - other.offset)[0];
  return !first || (first.action === "write" && !first.inClosure);
}

/**
 * Whether the name only fills a place that the syntax has for it. Any other unread value may have
 * been meant for a setter, or for a variable of a like name.
 */
function isPlaceholder(
  writer: Node,
  { scope }: LocalVariable,
  { readsUnderscore, accesses }: Uses,
): boolean {
  if (writer.kind === "rescue") return true;
  if (writer.kind !== "for" && writer.kind !== "multipleAssignment") return false;
  // A template sees the variables of the top level, and a `_` that is read is no placeholder.
  if (scope.kind === "program" || readsUnderscore) return false;
  return writer.kind === "for" || within(writer.target, accesses).length > 0;
}

interface Uses {
  readsUnderscore: boolean;
  /** Those of the variables that are read, in source order. */
  accesses: Node[];
}

function usesOf(variables: readonly LocalVariable[]): Uses {
  const read = variables.filter(isRead);
  return {
    readsUnderscore: read.some(({ name }) => name === "_"),
    accesses: read.flatMap(({ accesses }) => accesses.map(({ node }) => node)).sort(byStart),
  };
}
