import {
  blockPassOf,
  defineRule,
  evidentClassOf,
  isCall,
  optionsOf,
  replace,
  span,
  unsafe,
  withoutBlock,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Performance/BindCall",
  tier: "gate",
  fix: "safe",
  rewrites: ["bind", "call", "bind_call"],
  minRuby: 2.7,
  why: "`bind_call` does the work of `bind` and `call` without making a `Method` in between.",
  bad: "reader.bind(user).call(:name)",
  good: "reader.bind_call(user, :name)",
  differs: "Calls with `&.` are reported too. There is no fix where `bind` takes keywords.",
  fixSafety:
    "The fix is unsafe unless the file shows that the receiver is an `UnboundMethod`, since others, such as a dataset of Sequel, have `bind` and `call` but no `bind_call`.",
  calls: {
    call(call, { report, text }) {
      const bind = call.receiver;
      if (!isCall(bind, "bind", { arguments: 1, block: false }) || blockPassOf(bind)) return;
      const range = span(bind.name, withoutBlock(call));
      const list = [...bind.arguments, ...call.arguments].map(text).join(", ");
      // Others have a `bind` and a `call` too, such as a dataset of Sequel.
      const isSure = evidentClassOf(bind.receiver) === "UnboundMethod";
      const takesKeywords = optionsOf(bind)?.braces === false;
      const fix = takesKeywords ? null : unsafe(replace(range, `bind_call(${list})`), !isSure);
      report(range, "Use `bind_call`.", fix);
    },
  },
});
