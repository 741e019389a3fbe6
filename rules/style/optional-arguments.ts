import { defineRule } from "../../src/lint/index.js";

export default defineRule({
  name: "Style/OptionalArguments",
  tier: "gate",
  why: "With an optional parameter before a required one, the meaning of the first argument depends on how many there are.",
  bad: "def connect(port = 80, host)\nend",
  good: "def connect(host, port = 80)\nend",
  nodes: {
    def({ parameters }, { report }) {
      if (!parameters || parameters.elements.length < 2) return;
      const { elements } = parameters;
      const lastRequired = elements.findLast(
        (element) => element.kind === "parameter" && element.form === "required",
      );
      for (const element of elements) {
        if (!lastRequired || element === lastRequired) return;
        if (element.kind !== "parameter" || element.form !== "optional") continue;
        report(element, "Put optional parameters after the required ones.");
      }
    },
  },
});
