import { defineRule, replace, unsafe } from "../../src/lint/index.js";
import { isNamedOnPurpose } from "./shared/retired-constants.js";

export default defineRule({
  name: "Lint/UnifiedInteger",
  tier: "gate",
  fix: "safe",
  why: "`Fixnum` and `Bignum` became `Integer` in Ruby 2.4, and are gone from 3.2.",
  bad: "count.is_a?(Fixnum)",
  good: "count.is_a?(Integer)",
  fixSafety:
    "The fix assumes that `Integer` names Ruby's own class there, and that nothing relies on the `NameError` that the old names raise from Ruby 3.2. It is unsafe before Ruby 2.4, under `defined?`, and where the file defines the constant itself.",
  nodes: {
    constant(constant, context) {
      const { name, scope } = constant;
      if (scope || (name.text !== "Fixnum" && name.text !== "Bignum")) return;
      const isRisky = context.rubyVersion < 2.4 || isNamedOnPurpose(constant, context);
      context.report(constant, "Use `Integer`.", unsafe(replace(name, "Integer"), isRisky));
    },
  },
});
