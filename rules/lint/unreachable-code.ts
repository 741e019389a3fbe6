import {
  branchBodies,
  defineRule,
  elseBody,
  findAll,
  findAncestor,
  hasClauses,
  isBlockOf,
  isKernelCall,
  isKind,
  type Context,
} from "../../src/lint/index.js";
import type { Body, Call, Node, Tree } from "../../src/syntax/index.js";

const JUMP_KINDS = ["return", "next", "break", "retry", "redo"] as const;
const EXITS = new Set(["raise", "fail", "throw", "exit", "exit!", "abort"]);

export default defineRule({
  name: "Lint/UnreachableCode",
  tier: "gate",
  why: "Nothing after a `return`, `raise` or other jump can run.",
  bad: "def total\n  return subtotal\n  subtotal + tax\nend",
  good: "def total\n  subtotal + tax\nend",
  differs:
    "A bare `exit`, `raise` or the like is not taken for a jump if the file defines a method of that name anywhere.",
  nodes: {
    body({ statements }, context) {
      let isDead = false;
      for (const [index, statement] of statements.entries()) {
        if (isDead) context.report(statement, "This code can never run.");
        else isDead = index < statements.length - 1 && alwaysLeaves(statement, context);
      }
    },
  },
});

function alwaysLeaves(node: Node, context: Context): boolean {
  const leaves = (body: Body): boolean =>
    body.statements.some((inner) => alwaysLeaves(inner, context));
  switch (node.kind) {
    case "call":
      return (
        isKernelCall(node, EXITS) &&
        !node.block &&
        (!!node.receiver || !mayBeOwnMethod(node, context))
      );
    case "if":
    case "case":
    case "caseIn":
      return !!node.else && !!elseBody(node) && branchBodies(node).every(leaves);
    case "begin":
      return !hasClauses(node) && leaves(node.body);
    case "parentheses":
      return leaves(node.body);
    default:
      return isKind(node, JUMP_KINDS);
  }
}

function mayBeOwnMethod(call: Call, { analyze }: Context): boolean {
  return (
    analyze(methodNames).has(call.method) ||
    !!findAncestor(call, (outer) => isBlockOf(outer, "instance_eval"))
  );
}

function methodNames({ program }: Tree): Set<string> {
  return new Set(findAll(program, ["def"]).map(({ name }) => name.text));
}
