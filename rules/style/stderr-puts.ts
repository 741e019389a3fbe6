import {
  defineRule,
  isConstant,
  isSafeNavigation,
  optionsOf,
  replace,
  span,
  unsafe,
} from "../../src/lint/index.js";
import { definedMethods } from "../shared/defined-names.js";

export default defineRule({
  name: "Style/StderrPuts",
  tier: "gate",
  fix: "safe",
  why: "`warn` writes to the same place, and users can silence it with `-W0`.",
  bad: '$stderr.puts "disk is full"',
  good: 'warn "disk is full"',
  calls: {
    puts(call, { report, analyze }) {
      const { receiver } = call;
      const isGlobal = receiver?.kind === "globalVariable" && receiver.name.text === "$stderr";
      if (!isGlobal && !isConstant(receiver, "STDERR")) return;
      if (call.arguments.length === 0 || isSafeNavigation(call)) return;
      const range = span(call, call.name);
      // `warn` follows a reassigned `$stderr`, and takes keywords for itself.
      const mayDiffer =
        !isGlobal || optionsOf(call) !== null || analyze(definedMethods).has("warn");
      report(range, "Use `warn`.", unsafe(replace(range, "warn"), mayDiffer));
    },
  },
});
