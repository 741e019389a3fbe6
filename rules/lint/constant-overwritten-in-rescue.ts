import { between, defineRule, replace } from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/ConstantOverwrittenInRescue",
  tier: "gate",
  fix: "unsafe",
  why: "`rescue => Timeout` does not rescue `Timeout`. It rescues any standard error and assigns it to that constant.",
  bad: "begin\n  fetch\nrescue => IOError\nend",
  good: "begin\n  fetch\nrescue IOError\nend",
  differs: "The fix of `rescue=>Failure` leaves a space after the keyword.",
  fixSafety:
    "Always unsafe: the clause then rescues only that class, and no longer every standard error.",
  nodes: {
    rescue({ keyword, exceptions, operator, target, body }, { report, text }) {
      if (!operator || target?.kind !== "constantTarget") return;
      if (exceptions.length > 0 || body.statements.length > 0) return;
      const fix = replace(between(keyword, target), " ");
      report(operator, `This \`=>\` overwrites \`${text(target)}\`.`, fix);
    },
  },
});
