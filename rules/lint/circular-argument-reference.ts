import { defineRule } from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/CircularArgumentReference",
  tier: "gate",
  why: "In its own default, a parameter's name means the parameter, which is still `nil`, and not the method of that name.",
  bad: "def ship(address: address)\n  label(address)\nend",
  good: "def ship(address: self.address)\n  label(address)\nend",
  example: { rubyVersion: 3.4 },
  nodes: {
    parameter(parameter, { report }) {
      let value = parameter.default;
      if (!value) return;
      const unset = [parameter.name?.text];
      for (; value.kind === "assignment"; value = value.value) unset.push(value.target.name.text);
      if (value.kind !== "local" || !unset.includes(value.name.text)) return;
      report(value, `\`${value.name.text}\` is read here before it has a value.`);
    },
  },
});
