import { defineRule, isCall, onCalls, withoutBlock } from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/UriEscapeUnescape",
  tier: "gate",
  why: "`URI.escape` and `URI.unescape` were removed in Ruby 3.0. Each part of a URI has its own way of escaping.",
  bad: "URI.escape(query)",
  good: "URI.encode_www_form_component(query)",
  calls: onCalls(["escape", "encode", "unescape", "decode"], (call, { report }) => {
    if (!isCall(call, null, { receiver: "URI", safeNavigation: false })) return;
    const verb = call.method.startsWith("e") ? "encode" : "decode";
    report(
      withoutBlock(call),
      `\`URI.${call.method}\` was removed in Ruby 3.0. For a query's value, use \`URI.${verb}_www_form_component\`.`,
    );
  }),
});
