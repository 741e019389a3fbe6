import {
  between,
  defineRule,
  enclosing,
  isKind,
  isOpenEnded,
  isSingleLine,
  parenthesizeArguments,
  remove,
  replace,
  rightEdge,
  wrap,
  type Context,
  type Edit,
} from "../../src/lint/index.js";
import { type Node } from "../../src/syntax/index.js";

const SEMICOLON = /[ \t]*;/y;

export default defineRule({
  name: "Style/Semicolon",
  tier: "gate",
  // It is how a tag on one line holds two statements.
  inTemplates: "never",
  fix: "safe",
  why: "A statement after a semicolon is easy to overlook.",
  bad: '"Row #{count += 1; count}"',
  good: 'count += 1\n"Row #{count}"',
  differs:
    "Only one between two statements inside an interpolation is reported, and one after `notify user:` or `1..`, which would run on without it. The printer removes the others. The fix does not indent.",
  fixSafety: "The same statements run in the same order, so the fix assumes nothing.",
  nodes: {
    body({ statements }, context) {
      for (const [index, statement] of statements.entries()) {
        const next = statements[index + 1];
        if (next) checkGap(statement, next, context);
      }
    },
  },
});

function checkGap(statement: Node, next: Node, { report, tree }: Context): void {
  SEMICOLON.lastIndex = statement.end;
  if (!SEMICOLON.test(tree.text)) return;
  const end = SEMICOLON.lastIndex;
  const gap = between(statement, next);
  const sharesLine = isSingleLine(gap, tree);
  const isKept = isOpenEnded(statement, tree.text);
  if (!isKept && !(sharesLine && enclosing(statement, ["interpolation"]))) return;
  const edit = sharesLine ? replace(gap, "\n") : remove({ start: gap.start, end });
  const message = sharesLine
    ? "Give each statement its own line."
    : "Close the statement, and drop the semicolon.";
  report({ start: end - 1, end }, message, [...(isKept ? closeEnd(statement) : []), edit]);
}

/** Brackets around what would otherwise take the next line for its value. */
function closeEnd(statement: Node): Edit[] {
  const last = [...rightEdge(statement)].findLast((node) =>
    isKind(node, ["range", "hash", "hashPattern"]),
  );
  if (!last) return [];
  if (last.kind === "range") return wrap(last, "(", ")");
  const { parent } = last;
  return isKind(parent, ["call", "super", "yield"])
    ? parenthesizeArguments(parent)
    : wrap(last, "{ ", " }");
}
