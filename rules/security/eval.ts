import {
  defineRule,
  isCall,
  isKernelCall,
  isKind,
  isSafeNavigation,
  isStaticLiteral,
  STRING_KINDS,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Security/Eval",
  tier: "gate",
  why: "`eval` runs whatever reaches it as code.",
  bad: 'eval("report.#{params[:field]}")',
  good: "report.public_send(FIELDS.fetch(params[:field]))",
  calls: {
    eval(call, { report }) {
      const {
        receiver,
        arguments: [code],
      } = call;
      const isBinding = isCall(receiver, "binding", { receiver: false, arguments: 0 });
      if (!code || isSafeNavigation(call) || !(isBinding || isKernelCall(call, "eval"))) return;
      if (isKind(code, [...STRING_KINDS, "sourceKeyword"]) && isStaticLiteral(code)) return;
      report(call.name, "`eval` of a string that is not a literal can run anyone's code.");
    },
  },
});
