import {
  blockPassOf,
  defineRule,
  isCall,
  replace,
  span,
  withoutBlock,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Performance/BindCall",
  tier: "gate",
  fix: "safe",
  minRuby: 2.7,
  why: "`bind_call` does the work of `bind` and `call` without making a `Method` in between.",
  bad: "reader.bind(user).call(:name)",
  good: "reader.bind_call(user, :name)",
  differs: "Calls with `&.` are reported too.",
  calls: {
    call(call, { report, text }) {
      const bind = call.receiver;
      if (!isCall(bind, "bind", { arguments: 1, block: false }) || blockPassOf(bind)) return;
      const range = span(bind.name, withoutBlock(call));
      const list = [...bind.arguments, ...call.arguments].map(text).join(", ");
      report(range, "Use `bind_call`.", replace(range, `bind_call(${list})`));
    },
  },
});
