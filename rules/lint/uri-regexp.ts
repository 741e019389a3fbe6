import {
  defineRule,
  isConstant,
  isSafeNavigation,
  parenthesizeArguments,
  replace,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/UriRegexp",
  tier: "gate",
  fix: "safe",
  rewrites: ["regexp", "make_regexp"],
  why: "`URI.regexp` only hands its work to the default parser, and prints a warning in verbose mode.",
  bad: 'URI.regexp("http")',
  good: 'URI::DEFAULT_PARSER.make_regexp("http")',
  fixSafety:
    "`URI.regexp` makes the same call, so only its warning goes. The fix assumes that `URI` is the standard library's.",
  calls: {
    regexp(call, { report, rubyVersion }) {
      if (!isConstant(call.receiver, "URI") || isSafeNavigation(call)) return;
      const method = `${rubyVersion >= 3.4 ? "RFC2396" : "DEFAULT"}_PARSER.make_regexp`;
      const edit = replace({ start: call.receiver.end, end: call.name.end }, `::${method}`);
      report(call.name, `Use \`URI::${method}\`.`, [edit, ...parenthesizeArguments(call)]);
    },
  },
});
