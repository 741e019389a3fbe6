import {
  branchBodies,
  defineRule,
  isAmong,
  isKind,
  isLiteral,
  soleStatement,
  withoutParentheses,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

const SCREAMING_SNAKE_CASE = /^[\d\p{Uppercase}_]+$/u;

export default defineRule({
  name: "Naming/ConstantName",
  tier: "gate",
  why: "A constant that holds a value is written in capitals, so that it is not taken for a class.",
  bad: "MaxRetries = 3",
  good: "MAX_RETRIES = 3",
  differs:
    "A call with `&.`, or with a block that uses `_1` or `it`, may return a class like any other call.",
  nodes: {
    constantTarget({ name, parent }, { report }) {
      if (SCREAMING_SNAKE_CASE.test(name.text)) return;
      const isDefinition =
        isKind(parent, ["assignment", "operatorAssignment"]) &&
        isAmong(parent.operator.text, ["=", "||="]);
      if (isDefinition && mayBeClass(parent.value)) return;
      report(name, `Write \`${name.text}\` in SCREAMING_SNAKE_CASE.`);
    },
  },
});

function mayBeClass(value: Node): boolean {
  switch (value.kind) {
    case "constant":
    case "lambda":
      return true;
    case "call":
      return value.block !== null || !isLiteral(withoutParentheses(value.receiver));
    case "super":
      return value.block !== null;
    case "assignment":
      return value.target.kind === "constantTarget";
    case "if":
      return branchBodies(value).some((body) => soleStatement(body)?.kind === "constant");
    default:
      return false;
  }
}
