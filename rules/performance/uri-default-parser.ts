import { defineRule, isConstant, isSafeNavigation, replace, span } from "../../src/lint/index.js";

export default defineRule({
  name: "Performance/UriDefaultParser",
  tier: "gate",
  fix: "safe",
  rewrites: ["new"],
  why: "A new URI parser compiles its regexps again, though one is ready in `URI::DEFAULT_PARSER`.",
  bad: "URI::Parser.new.escape(path)",
  good: "URI::DEFAULT_PARSER.escape(path)",
  fixSafety:
    "The default parser is shared and frozen. The fix assumes that the code neither changes its parser nor needs one of its own.",
  calls: {
    new(call, { report }) {
      const { receiver } = call;
      if (receiver?.kind !== "constant" || receiver.name.text !== "Parser") return;
      if (!isConstant(receiver.scope, "URI") || call.arguments.length > 0 || isSafeNavigation(call))
        return;
      report(
        call,
        "Use `URI::DEFAULT_PARSER`.",
        replace(span(receiver.name, call), "DEFAULT_PARSER"),
      );
    },
  },
});
