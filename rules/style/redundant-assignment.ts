import {
  between,
  commentsIn,
  defineRule,
  findAll,
  findAncestor,
  isBareArray,
  isCall,
  isKind,
  literalText,
  previousStatement,
  remove,
  removeStatement,
  unsafe,
  usesOf,
  wrap,
} from "../../src/lint/index.js";
import type { Assignment, Def, Local, Node, Variable } from "../../src/syntax/index.js";
import { type Tree, type VariableTarget } from "../../src/syntax/index.js";
import { copResultParts, copResults } from "./shared/cop-results.js";

export default defineRule({
  name: "Style/RedundantAssignment",
  tier: "gate",
  fix: "safe",
  rewrites: ["="],
  why: "A variable that is set only to be returned on the next line adds a step and no meaning.",
  bad: "def total\n  sum = prices.sum\n  sum\nend",
  good: "def total\n  prices.sum\nend",
  differs: "A list of values gets brackets.",
  fixSafety:
    "The fix is unsafe when a block, an `ensure` or another read depends on the assignment. It is also unsafe when the file defines a writer of that name, since the author may have forgotten `self.`. It assumes that nothing reads the variable through a `binding`.",
  nodes: {
    def(def, { report, tree, analyze }) {
      for (const node of copResults(def, partsToCheck)) {
        if (node.kind !== "local") continue;
        const assignment = assignmentBefore(node);
        if (!assignment) continue;
        const { value } = assignment;
        const edits = [
          remove({ start: assignment.start, end: value.start }),
          ...(isBareArray(value) ? wrap(value, "[", "]") : []),
          ...removeStatement(node, tree),
        ];
        const hasComment = commentsIn(between(assignment, node), tree).length > 0;
        // Beside a writer of that name, the author may have forgotten `self.`.
        const mayDiffer =
          isObserved(assignment, node.variable, def) ||
          analyze(writableAttributes).has(node.name.text);
        const fix = hasComment ? null : unsafe(edits, mayDiffer);
        report(assignment, `Return the value without assigning it to \`${node.name.text}\`.`, fix);
      }
    },
  },
});

function partsToCheck(node: Node): Node[] {
  if (node.kind === "if" && node.form === "modifier") return [];
  if (!isKind(node, ["def", "begin"])) return copResultParts(node);
  if (node.ensure) return [node.ensure.body];
  return node.else ? [node.body, ...copResultParts(node)] : copResultParts(node);
}

function assignmentBefore(read: Local): Assignment | null {
  const previous = previousStatement(read);
  if (previous?.kind !== "assignment" || previous.target.kind !== "variableTarget") return null;
  return previous.target.variable === read.variable ? previous : null;
}

/** Whether another read depends on this assignment, for its value or to declare the variable. */
function isObserved(assignment: Assignment, variable: Variable, def: Def): boolean {
  const mayRunLater = (outer: Node): boolean =>
    outer.start > def.start &&
    (isKind(outer, ["block", "ensure"]) ||
      (outer.kind === "else" && !isKind(outer.parent, ["if", "case", "caseIn"])));
  const isOtherRead = (use: Local | VariableTarget): boolean =>
    use.kind === "local" ? !assignmentBefore(use) : use.parent?.kind === "operatorAssignment";
  return usesOf(variable, def).some(
    (read) =>
      isOtherRead(read) &&
      (variable.declaration === assignment.target || findAncestor(read, mayRunLater) !== null),
  );
}

function writableAttributes({ program }: Tree): Set<string> {
  const names = findAll(program, ["def", "call"]).flatMap((node) => {
    if (node.kind === "def") return node.name.text.endsWith("=") ? node.name.text.slice(0, -1) : [];
    return isCall(node, ["attr_writer", "attr_accessor"])
      ? node.arguments.flatMap((name) => literalText(name) ?? [])
      : [];
  });
  return new Set(names);
}
