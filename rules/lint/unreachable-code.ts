import {
  branchBodies,
  contains,
  defineRule,
  elseBody,
  enclosing,
  findAll,
  findAncestor,
  hasClauses,
  isBlockOf,
  isKernelCall,
  isKind,
  type Context,
} from "../../src/lint/index.js";
import type { Body, Call, Def, Node, Tree } from "../../src/syntax/index.js";

const JUMP_KINDS = ["return", "next", "break", "retry", "redo"] as const;
const EXITS = new Set(["raise", "fail", "throw", "exit", "exit!", "abort"]);

export default defineRule({
  name: "Lint/UnreachableCode",
  tier: "gate",
  why: "Nothing after a `return`, `raise` or other jump can run.",
  bad: "def total\n  return subtotal\n  subtotal + tax\nend",
  good: "def total\n  subtotal + tax\nend",
  differs:
    "A bare `exit`, `raise` or the like is not taken for a jump if the file defines a method of that name that the call may reach, be it further down, in a module or in a parent class.",
  nodes: {
    body({ statements }, context) {
      const exit = statements.findIndex(
        (statement) => statement !== statements.at(-1) && alwaysLeaves(statement, context),
      );
      if (exit < 0) return;
      for (const dead of statements.slice(exit + 1))
        context.report(dead, "This code can never run.");
    },
  },
});

function alwaysLeaves(node: Node, context: Context): boolean {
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
      return (
        !!node.else && !!elseBody(node) && branchBodies(node).every((body) => leaves(body, context))
      );
    case "begin":
      return !hasClauses(node) && leaves(node.body, context);
    case "parentheses":
      return leaves(node.body, context);
    default:
      return isKind(node, JUMP_KINDS);
  }
}

function leaves({ statements }: Body, context: Context): boolean {
  return statements.some((statement) => alwaysLeaves(statement, context));
}

function mayBeOwnMethod(call: Call, { analyze }: Context): boolean {
  return (
    analyze(ownExits).some((def) => def.name.text === call.method && mayReach(call, def)) ||
    !!findAncestor(call, (outer) => isBlockOf(outer, "instance_eval"))
  );
}

function ownExits({ program }: Tree): Def[] {
  return findAll(program, ["def"]).filter(({ name }) => EXITS.has(name.text));
}

/** A class's method is out of reach from the top level, and from another class without a parent. */
function mayReach(call: Call, def: Def): boolean {
  const home = enclosing(def, ["class", "module"]);
  if (home?.kind !== "class" || contains(home, call)) return true;
  const caller = enclosing(call, ["class", "module"]);
  if (!caller) return false;
  return (
    caller.kind === "module" || !!caller.superclass || caller.path.name.text === home.path.name.text
  );
}
