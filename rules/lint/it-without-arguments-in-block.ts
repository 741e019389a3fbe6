import { defineRule, enclosing } from "../../src/lint/index.js";

const MESSAGE = "From Ruby 3.4, this `it` is the block's argument. Write `it()` or `self.it`.";

export default defineRule({
  name: "Lint/ItWithoutArgumentsInBlock",
  tier: "gate",
  maxRuby: 3.3,
  why: "In a block without parameters, a bare `it` calls a method up to Ruby 3.3, and means the block's argument from 3.4.",
  bad: "retries.times { it }",
  good: "retries.times { it() }",
  nodes: {
    local(local, { report }) {
      if (local.name.text === "it" && local.variable.declaration.kind === "block")
        report(local, MESSAGE);
    },
  },
  calls: {
    it(call, { report }) {
      if (call.receiver || call.open || call.block || call.arguments.length > 0) return;
      if (enclosing(call, ["block"])?.parameters === null) report(call, MESSAGE);
    },
  },
});
