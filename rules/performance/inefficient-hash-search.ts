import { defineRule, isCall, replace, soleArgument, span } from "../../src/lint/index.js";

export default defineRule({
  name: "Performance/InefficientHashSearch",
  tier: "gate",
  fix: "unsafe",
  why: "`keys` and `values` build an array, which `key?` and `value?` do without.",
  bad: "ages.keys.include?(:ada)",
  good: "ages.key?(:ada)",
  fixSafety:
    "Always unsafe: the receiver may be no hash, and `key?` compares with `eql?` where `include?` uses `==`.",
  calls: {
    "include?"(call, { report, text }) {
      const list = call.receiver;
      const argument = soleArgument(call);
      if (
        !argument ||
        !isCall(list, ["keys", "values"], { receiver: true, arguments: 0, block: false })
      )
        return;
      const method = list.method === "keys" ? "key?" : "value?";
      report(
        call,
        `Use \`${method}\`.`,
        replace(span(list.name, call), `${method}(${text(argument)})`),
      );
    },
  },
});
