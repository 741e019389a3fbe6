import { defineRule, findRepeats } from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/DuplicateCaseCondition",
  tier: "gate",
  why: "The first `when` that matches wins, so a repeated condition never does.",
  bad: "case state\nwhen :open then start\nwhen :open then stop\nend",
  good: "case state\nwhen :open then start\nwhen :closed then stop\nend",
  nodes: {
    case({ branches }, { report }) {
      for (const condition of findRepeats(branches.flatMap(({ conditions }) => conditions))) {
        report(condition, "An earlier `when` has this condition.");
      }
    },
  },
});
