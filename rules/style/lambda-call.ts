import {
  commentsIn,
  defineRule,
  insertAfter,
  replace,
  withoutBlock,
} from "../../src/lint/index.js";
import { removeEmptyParentheses } from "./shared/empty-parentheses.js";

export default defineRule({
  name: "Style/LambdaCall",
  tier: "gate",
  fix: "safe",
  why: "`.call` is easier to see, and to search for, than a dot before a parenthesis.",
  bad: "handler.(event)",
  good: "handler.call(event)",
  fixSafety: "Both spellings are the same call, so the fix assumes nothing.",
  calls: {
    call(call, { report, tree }) {
      if (call.name.text !== "" || !call.operator) return;
      const range = withoutBlock(call);
      if (commentsIn(range, tree).length > 0) return;
      const emptied = removeEmptyParentheses(call, tree);
      report(
        range,
        "Use `call`.",
        emptied ? replace(emptied, "call") : insertAfter(call.operator, "call"),
      );
    },
  },
});
