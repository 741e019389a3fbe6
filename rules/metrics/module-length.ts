import {
  assignedValue,
  defineRule,
  isCall,
  span,
  type Context,
  type Rule,
} from "../../src/lint/index.js";
import type { Range } from "../../src/syntax/index.js";
import {
  bodyLength,
  exampleOfLength,
  mayExceed,
  namespaceLength,
  tooLong,
} from "./shared/code-lines.js";

export function withLimit(limit: number): Rule {
  const check = (length: number, range: Range, { report }: Context): void => {
    if (length > limit) report(range, tooLong("module", length, limit));
  };
  return defineRule({
    name: "Metrics/ModuleLength",
    tier: "advice",
    why: "A module of more than 100 lines of code tends to have more than one subject. The classes and modules within it are not counted.",
    bad: exampleOfLength("module Billing", 101),
    good: "module Billing\n  include Invoices\n  include Refunds\nend",
    nodes: {
      module(node, context) {
        if (!mayExceed(limit, node, context)) return;
        check(namespaceLength(node, context), node, context);
      },
      constantTarget(target, context) {
        const value = target.operator ? null : assignedValue(target.parent);
        if (!isCall(value, "new", { receiver: "Module" }) || !value.block) return;
        check(bodyLength(value.block, context), span(target, value), context);
      },
    },
  });
}

export default withLimit(100);
