import {
  between,
  branchBodies,
  COMPARISON_METHODS,
  defineRule,
  enclosing,
  hasClauses,
  isAmong,
  isBlockOf,
  isCall,
  isKind,
  isLambdaOrProc,
  isLiteral,
  isSafeNavigation,
  keepOnly,
  pairsOf,
  removeStatement,
  replace,
  soleStatement,
  VARIABLE_KINDS,
  withoutParentheses,
  type Context,
} from "../../src/lint/index.js";
import type { Body, Node } from "../../src/syntax/index.js";

const OPERATORS = new Set([...COMPARISON_METHODS, ..."<=> + - * / % +@ -@ ~ !".split(" ")]);

export default defineRule({
  name: "Lint/Void",
  tier: "gate",
  fix: "unsafe",
  why: "A literal, variable or operator whose value is dropped does nothing. Often a `return` or an `=` is missing.",
  bad: "def reset\n  @count == 0\n  save\nend",
  good: "def reset\n  @count = 0\n  save\nend",
  differs:
    "A value is also removed from a setter method, and a heredoc goes with its text. `proc { _1 }` counts like any other proc.",
  fixSafety:
    "Always unsafe: a dropped value often lacks a `return` or an `=`, and removing it hides that. An operator may also have an effect, and a caller may read what `initialize` returns.",
  nodes: {
    body(body, context) {
      const { statements } = body;
      const count = copTakesLastValueForDropped(body) ? statements.length : statements.length - 1;
      for (let index = 0; index < count; index++) {
        const statement = statements[index];
        if (!statement) continue;
        // A comparison that is all of an `ensure` is not reported.
        if (statements.length > 1 || body.parent?.kind !== "ensure")
          checkOperator(statement, context);
        checkValue(statement, statement, context);
      }
    },
  },
});

/** The cop goes by custom here: a caller of `initialize` can still read its value. */
function copTakesLastValueForDropped({ parent, statements }: Body): boolean {
  switch (parent?.kind) {
    case "def":
      return (
        statements.length > 1 &&
        parent.name.text === "initialize" &&
        !parent.receiver &&
        !hasClauses(parent)
      );
    case "block":
      return isCall(parent.parent, "tap") && !hasClauses(parent);
    case "for":
      return statements.length > 1;
    default:
      return parent?.kind === "ensure";
  }
}

function checkOperator(statement: Node, { report }: Context): void {
  const call = withoutParentheses(statement);
  if (!isCall(call, OPERATORS, { receiver: true, block: false })) return;
  const { receiver, name, method, open } = call;
  const [operand] = call.arguments;
  if (!operand && !isAmong(method, ["+@", "-@", "~", "!"])) return;
  // An enumerator may give `each` the value of its block.
  if (isBlockOf(enclosing(call, ["block"]), "each")) return;
  const edits = operand
    ? replace(between(receiver, open ?? operand), "\n")
    : keepOnly(call, receiver);

  report(name, `The result of \`${name.text}\` is never used.`, edits);
}

function checkValue(node: Node | null, statement: Node, context: Context): void {
  if (node?.kind === "if") {
    const branch = soleStatement(node);
    if (!isKind(branch, ["if", "case", "caseIn"])) checkValue(branch, statement, context);
  } else if (node?.kind === "case" || node?.kind === "caseIn") {
    for (const body of branchBodies(node)) checkValue(soleStatement(body), statement, context);
  } else if (node && copTakesForValue(node)) {
    // Naming a constant may load a file, and a branch is more likely unfinished than needless.
    const isRemovable = node === statement && node.kind !== "constant";
    const fix = isRemovable ? removeStatement(node, context.tree) : null;
    context.report(node, "This value is never used.", fix);
  }
}

function copTakesForValue(node: Node): boolean {
  switch (node.kind) {
    case "call":
      return node.block
        ? node.method === "lambda" || (isLambdaOrProc(node) && !isSafeNavigation(node))
        : isWhollyLiteral(node);
    case "nil":
    case "range":
    case "shell":
      return false;
    case "constant":
    case "self":
    case "defined":
    case "lambda":
      return true;
    default:
      return isKind(node, VARIABLE_KINDS) || isWhollyLiteral(node);
  }
}

function isWhollyLiteral(node: Node): boolean {
  let value = node;
  while (isCall(value, "freeze", { receiver: true, block: false })) value = value.receiver;
  if (value.kind === "array") return value.elements.every(isWhollyLiteral);
  if (value.kind !== "hash") return isLiteral(value);
  return pairsOf(value).every((pair) => isWhollyLiteral(pair.key) && isWhollyLiteral(pair.value));
}
