import { defineRule, isConstant, replace, span } from "../../src/lint/index.js";

export default defineRule({
  name: "Performance/UriDefaultParser",
  tier: "gate",
  fix: "safe",
  why: "A new URI parser compiles its regexps again, though one is ready in `URI::DEFAULT_PARSER`.",
  bad: "URI::Parser.new.escape(path)",
  good: "URI::DEFAULT_PARSER.escape(path)",
  calls: {
    new(call, { report }) {
      const { receiver } = call;
      if (receiver?.kind !== "constant" || receiver.name.text !== "Parser") return;
      if (!isConstant(receiver.scope, "URI") || call.arguments.length > 0) return;
      report(
        call,
        "Use `URI::DEFAULT_PARSER`.",
        replace(span(receiver.name, call), "DEFAULT_PARSER"),
      );
    },
  },
});
