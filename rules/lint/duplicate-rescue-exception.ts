import { defineRule, findRepeats, onNodes, SCOPE_KINDS } from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/DuplicateRescueException",
  tier: "gate",
  why: "The first `rescue` that matches wins, so a repeated exception never does.",
  bad: "begin\n  fetch\nrescue IOError\n  retry\nrescue IOError\n  give_up\nend",
  good: "begin\n  fetch\nrescue IOError\n  retry\nrescue SocketError\n  give_up\nend",
  nodes: onNodes(["begin", "block", ...SCOPE_KINDS], ({ rescues }, { report }) => {
    if (rescues.length === 0) return;
    for (const exception of findRepeats(rescues.flatMap(({ exceptions }) => exceptions))) {
      report(exception, "This exception is already rescued.");
    }
  }),
});
