import {
  definedConstants,
  defineRule,
  isConstant,
  remove,
  span,
  unsafe,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Style/RescueStandardError",
  tier: "gate",
  fix: "safe",
  why: "A bare `rescue` already means `StandardError`.",
  bad: "begin\n  sync\nrescue StandardError => error\n  log(error)\nend",
  good: "begin\n  sync\nrescue => error\n  log(error)\nend",
  nodes: {
    rescue({ keyword, exceptions: [error, other] }, { report, analyze }) {
      if (other || !isConstant(error, "StandardError")) return;
      const edit = remove({ start: keyword.end, end: error.end });
      report(
        span(keyword, error),
        "Leave out `StandardError`.",
        unsafe(edit, !error.operator && analyze(definedConstants).has("StandardError")),
      );
    },
  },
});
