import { defineRule } from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/FloatOutOfRange",
  tier: "gate",
  why: "A float literal that is too large becomes `Infinity`, and one that is too small becomes zero.",
  bad: "distance = 1e400",
  good: "distance = 10**400",
  differs: "A zero with an exponent, such as `0e1`, is in range.",
  nodes: {
    float(float, { report }) {
      const vanishes = float.value === 0 && /^[^eE]*[1-9]/.test(float.text);
      if (vanishes || !Number.isFinite(float.value))
        report(float, "A float cannot hold this number.");
    },
  },
});
