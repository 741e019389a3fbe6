import {
  defineRule,
  isCommand,
  OPERATOR_METHODS,
  parenthesizeArguments,
} from "../../src/lint/index.js";

/** They read as prose, as in `to(eq 1)`. */
const MATCHERS = new Set(
  `be be_a be_an be_between be_falsey be_instance_of be_kind_of be_truthy be_within end_with eq eql
  include match raise_error respond_to start_with`.split(/\s+/),
);

export default defineRule({
  name: "Style/NestedParenthesizedCalls",
  tier: "gate",
  fix: "safe",
  why: "In `a(b c, d)` it is hard to tell whose argument `d` is.",
  bad: "puts(format template, total)",
  good: "puts(format(template, total))",
  fixSafety:
    "The parentheses go around the arguments that Ruby already gives the inner call, so the fix assumes nothing.",
  nodes: {
    call({ open, arguments: [inner] }, { report }) {
      if (open?.text !== "(" || inner?.kind !== "call" || !isCommand(inner)) return;
      if (OPERATOR_METHODS.has(inner.method) || inner.block) return;
      if (MATCHERS.has(inner.method) && inner.arguments.length === 1) return;
      report(
        inner,
        "Put parentheses around the arguments of the inner call.",
        parenthesizeArguments(inner),
      );
    },
  },
});
