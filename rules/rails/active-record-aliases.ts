import { defineRule, enclosing, onCalls, replace } from "../../src/lint/index.js";

export default defineRule({
  name: "Rails/ActiveRecordAliases",
  tier: "named",
  plugin: "standard-rails",
  why: "`update_attributes` and `update_attributes!` were other names for `update` and `update!`. Rails 6.1 removed them.",
  bad: "kite.update_attributes(size: 9)",
  good: "kite.update(size: 9)",
  differs: "No fix is offered where it would make `update` call itself.",
  fix: "unsafe",
  fixSafety:
    "Always unsafe: the receiver may be no record, or may give the two names different meanings.",
  calls: onCalls(["update_attributes", "update_attributes!"], (call, { report }) => {
    if (call.arguments.length === 0) return;
    const current = call.method.replace("_attributes", "");
    const isToSelf = !call.receiver || call.receiver.kind === "self";
    const wouldRecurse = isToSelf && enclosing(call, ["def"])?.name.text === current;
    report(call.name, `Use \`${current}\`.`, wouldRecurse ? null : replace(call.name, current));
  }),
});
