import {
  defineRule,
  isCall,
  isConstant,
  isKind,
  replace,
  soleArgument,
  type Context,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

export default defineRule({
  name: "Lint/InheritException",
  tier: "gate",
  fix: "unsafe",
  why: "A plain `rescue` does not catch an error that inherits straight from `Exception`.",
  bad: "class PaymentFailed < Exception\nend",
  good: "class PaymentFailed < RuntimeError\nend",
  fixSafety: "Always unsafe: a plain `rescue` then catches the error, which it let through before.",
  nodes: {
    class(node, context) {
      const { superclass } = node;
      if (!isConstant(superclass, "Exception")) return;
      if (superclass.operator || !followsOwnException(node)) reportParent(superclass, context);
    },
  },
  calls: {
    new(call, context) {
      if (!isCall(call, null, { receiver: "Class", safeNavigation: false })) return;
      const superclass = soleArgument(call);
      if (isConstant(superclass, "Exception")) reportParent(superclass, context);
    },
  },
});

function reportParent(superclass: Node, { report }: Context): void {
  report(superclass, "Inherit from `RuntimeError`.", replace(superclass, "RuntimeError"));
}

function followsOwnException(node: Node): boolean {
  return !!node.parent?.children.some(
    (sibling) =>
      sibling.start < node.start &&
      isKind(sibling, ["class", "module"]) &&
      isConstant(sibling.path, "Exception"),
  );
}
