import {
  defineRule,
  enclosing,
  findAncestor,
  isCall,
  isKind,
  literalText,
  onNodes,
  soleArgument,
} from "../../src/lint/index.js";
import type { Constant, ConstantTarget, Node } from "../../src/syntax/index.js";

const PLAIN_KINDS = ["body", "parentheses", "array", "targets", "multipleAssignment"] as const;

export default defineRule({
  name: "Lint/ConstantReassignment",
  tier: "gate",
  why: "Ruby warns when a constant is assigned twice, and code that ran in between has seen the first value.",
  bad: "LIMIT = 10\nLIMIT = 20",
  good: "LIMIT = 20",
  nodes: {
    ...onNodes(["class", "module"], (node, { analyze }) => {
      const name = isUnconditional(node) && qualify(node.path, namespaceOf(node));
      if (name) analyze(knownConstants).add(name);
    }),
    constantTarget(target, { analyze, report }) {
      const name = isUnconditional(target) && qualify(target, namespaceOf(target));
      if (!name) return;
      const known = analyze(knownConstants);
      if (known.has(name)) {
        const range = target.parent?.kind === "assignment" ? target.parent : target;
        report(range, `\`${target.name.text}\` already has a value.`);
      }
      known.add(name);
    },
  },
  calls: {
    remove_const(call, { analyze }) {
      if (call.receiver && call.receiver.kind !== "self") return;
      const namespace = namespaceOf(call);
      if (namespace)
        analyze(knownConstants).delete(`${namespace}::${literalText(soleArgument(call))}`);
    },
  },
});

function knownConstants(): Set<string> {
  return new Set();
}

/** Whether it runs just once, whenever its file, class or module does. */
function isUnconditional(node: Node): boolean {
  const isPlain = (outer: Node): boolean =>
    isKind(outer, PLAIN_KINDS) ||
    isCall(outer, "freeze", { safeNavigation: false }) ||
    (outer.kind === "assignment" && outer.target.kind === "constantTarget");
  return isKind(
    findAncestor(node, (outer) => !isPlain(outer)),
    ["program", "class", "module"],
  );
}

/** `::A::B`; empty at the top level. */
function namespaceOf(node: Node): string {
  const owner = enclosing(node, ["class", "module"]);
  return owner ? (qualify(owner.path, namespaceOf(owner)) ?? `::${owner.start}`) : "";
}

/** Null when the scope is only known at run time. */
function qualify(
  { scope, operator, name }: Constant | ConstantTarget,
  namespace: string,
): string | null {
  if (!scope) return `${operator ? "" : namespace}::${name.text}`;
  if (scope.kind === "self") return `${namespace}::${name.text}`;
  const outer = scope.kind === "constant" && qualify(scope, namespace);
  return outer ? `${outer}::${name.text}` : null;
}
