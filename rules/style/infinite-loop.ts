import {
  contains,
  defineRule,
  enclosing,
  insertBefore,
  isFalsyLiteral,
  isKind,
  isTruthyLiteral,
  remove,
  replace,
  SCOPE_KINDS,
  soleStatement,
  span,
  walk,
  type Edit,
} from "../../src/lint/index.js";
import type { Call, Super, Tree, Variable, While } from "../../src/syntax/index.js";

/** Where a local is first written and last read. */
interface Lifetime {
  firstWrite: number;
  lastRead: number;
}

export default defineRule({
  name: "Style/InfiniteLoop",
  tier: "gate",
  fix: "unsafe",
  why: "`loop` says that only a jump ends the loop, with no condition to puzzle over.",
  bad: "while true\n  serve(queue.pop)\nend",
  good: "loop { serve(queue.pop) }",
  differs: "A loop is also accepted when a pattern in it binds a local that is read after it.",
  fixSafety:
    "The fix is always unsafe: `loop` rescues `StopIteration`, and gives each turn its own locals.",
  nodes: {
    while(node, { report, analyze }) {
      const { condition, negated } = node;
      // As a condition, a range is a flip-flop and a regexp is a match.
      if (isKind(condition, ["range", "regexp"])) return;
      if (!(negated ? isFalsyLiteral(condition) : isTruthyLiteral(condition))) return;
      // A local that is first assigned within `loop do` could not be read after the loop.
      const outlivesLoop = ({ firstWrite, lastRead }: Lifetime): boolean =>
        node.start <= firstWrite && firstWrite < node.end && node.end <= lastRead;
      if (!analyze(lifetimes).some(outlivesLoop)) report(node.keyword, "Use `loop`.", toLoop(node));
    },
  },
});

function toLoop(node: While): Edit[] {
  const { keyword, condition, doKeyword, body } = node;
  if (node.form === "block") return [replace(span(keyword, doKeyword ?? condition), "loop do")];
  const modifier = { start: body.end, end: node.end };
  const statement = soleStatement(body);
  if (statement?.kind === "begin") return [replace(statement.keyword, "loop do"), remove(modifier)];
  return [insertBefore(body, "loop { "), replace(modifier, " }")];
}

function lifetimes({ program }: Tree): Lifetime[] {
  const found = new Map<Variable, Lifetime>();
  const lifetimeOf = (variable: Variable): Lifetime => {
    const { kind, start } = variable.declaration;
    const lifetime = found.get(variable) ?? {
      firstWrite: kind === "call" ? start : Infinity,
      lastRead: -1,
    };
    found.set(variable, lifetime);
    return lifetime;
  };
  walk(program, (node) => {
    if (node.kind === "variableTarget" && node.variable) {
      const lifetime = lifetimeOf(node.variable);
      lifetime.firstWrite = Math.min(lifetime.firstWrite, node.start);
      if (node.parent?.kind === "operatorAssignment") lifetime.lastRead = node.start;
    } else if (node.kind === "local") {
      lifetimeOf(node.variable).lastRead = node.start;
    } else if (node.kind === "super" || (node.kind === "call" && node.method === "binding")) {
      for (const [variable, lifetime] of found) {
        if (readsImplicitly(node, variable)) lifetime.lastRead = node.start;
      }
    }
  });
  return [...found.values()];
}

/** A bare `super` reads the method's parameters, and `binding` exposes every local in sight. */
function readsImplicitly(node: Call | Super, { scope, declaration }: Variable): boolean {
  if (!contains(scope, node) || node.arguments.length > 0) return false;
  if (node.kind === "super") {
    return !node.open && scope.kind === "def" && declaration.kind === "parameter";
  }
  return contains(enclosing(node, SCOPE_KINDS) ?? scope, scope);
}
