import { defineRule } from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/FlipFlop",
  tier: "gate",
  why: "A range used as a condition is a flip-flop, which keeps hidden state from one test to the next. Few readers know it.",
  bad: "lines.each { |line| puts line if (line == first)..(line == last) }",
  good: "puts lines[lines.index(first)..lines.index(last)]",
  nodes: {
    range(range, { report }) {
      if (range.flipFlop)
        report(
          range,
          "This range is a flip-flop, with hidden state. Keep that state in a variable.",
        );
    },
  },
});
