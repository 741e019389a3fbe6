import {
  between,
  commentsIn,
  defineRule,
  findAll,
  findAncestor,
  isBareArray,
  isKind,
  previousStatement,
  remove,
  removeStatement,
  unsafe,
  wrap,
} from "../../src/lint/index.js";
import type { Assignment, Def, Local, Node, Variable } from "../../src/syntax/index.js";
import { copResultParts, copResults } from "./shared/cop-results.js";

export default defineRule({
  name: "Style/RedundantAssignment",
  tier: "gate",
  fix: "safe",
  why: "A variable that is set only to be returned on the next line adds a step and no meaning.",
  bad: "def total\n  sum = prices.sum\n  sum\nend",
  good: "def total\n  prices.sum\nend",
  differs: "A list of values gets brackets.",
  nodes: {
    def(def, { report, tree }) {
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
        const fix = hasComment ? null : unsafe(edits, isObserved(assignment, node.variable, def));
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
  return findAll(def, ["local"]).some(
    (read) =>
      read.variable === variable &&
      !assignmentBefore(read) &&
      (variable.declaration === assignment.target || findAncestor(read, mayRunLater) !== null),
  );
}
