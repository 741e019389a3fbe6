import { defineRule, type Context, type Rule } from "../../src/lint/index.js";
import type { Block, Call, Def } from "../../src/syntax/index.js";
import { bodyLength, exampleOfLength, mayExceed, tooLong } from "./shared/code-lines.js";

export function withLimit(limit: number): Rule {
  const check = (method: Def | Call, code: Def | Block, context: Context): void => {
    const length = mayExceed(limit, code, context) ? bodyLength(code, context) : 0;
    if (length > limit) context.report(method, tooLong("method", length, limit));
  };
  return defineRule({
    name: "Metrics/MethodLength",
    tier: "advice",
    why: "A method of more than 10 lines, not counting comments and blank ones, usually does several things that deserve names of their own.",
    bad: exampleOfLength("def install", 11),
    good: "def install\n  download\n  unpack\n  link\nend",
    nodes: { def: (def, context) => check(def, def, context) },
    calls: {
      define_method(call, context) {
        if (call.block) check(call, call.block, context);
      },
    },
  });
}

export default withLimit(10);
