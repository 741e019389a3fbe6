import { defineRule, isCommand, onNodes, parenthesizeArguments } from "../../src/lint/index.js";

const PREFIX = /^(?:\*\*?|[&+]|-(?!>))/;

export default defineRule({
  name: "Lint/AmbiguousOperator",
  tier: "gate",
  fix: "safe",
  why: "Without parentheses, only the spacing tells `a *b`, a call, from `a * b`, a product.",
  bad: "render *parts",
  good: "render(*parts)",
  nodes: onNodes(["call", "super", "yield"], (call, { report, rubyVersion, tree }) => {
    const [first] = call.arguments;
    if (!first || !isCommand(call)) return;
    const [prefix] = PREFIX.exec(tree.text.slice(first.start, first.start + 2)) ?? [];
    if (!prefix || (call.kind !== "call" && "+-".includes(prefix))) return;
    // Newer parsers do not warn of `&:name`.
    if (rubyVersion >= 3.3 && tree.text.startsWith("&:", first.start)) return;
    report(
      { start: first.start, end: first.start + prefix.length },
      `This \`${prefix}\` reads like an operator. Put the arguments in parentheses.`,
      parenthesizeArguments(call),
    );
  }),
});
