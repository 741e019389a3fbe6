import {
  defineRule,
  isCall,
  isCommand,
  onNodes,
  parenthesizeArguments,
  unsafe,
} from "../../src/lint/index.js";

const PREFIX = /^(?:\*\*?|[&+]|-(?!>))/;

export default defineRule({
  name: "Lint/AmbiguousOperator",
  tier: "gate",
  fix: "safe",
  why: "Without parentheses, only the spacing tells `a *b`, a call, from `a * b`, a product.",
  bad: "render *parts",
  good: "render(*parts)",
  fixSafety:
    "The parentheses go where Ruby already reads the arguments. The fix is unsafe for a signed sole argument after a receiver, as in `list.size -1`, which was more likely meant as arithmetic.",
  nodes: onNodes(["call", "super", "yield"], (call, { report, rubyVersion, tree }) => {
    const [first] = call.arguments;
    if (!first || !isCommand(call)) return;
    const [prefix] = PREFIX.exec(tree.text.slice(first.start, first.start + 2)) ?? [];
    if (!prefix || (call.kind !== "call" && "+-".includes(prefix))) return;
    // Newer parsers do not warn of `&:name`.
    if (rubyVersion >= 3.3 && tree.text.startsWith("&:", first.start)) return;
    // `list.size -1` is more likely a subtraction gone wrong.
    const mayBeArithmetic =
      "+-".includes(prefix) && isCall(call, null, { receiver: true, arguments: 1 });
    report(
      { start: first.start, end: first.start + prefix.length },
      `This \`${prefix}\` reads like an operator. Put the arguments in parentheses.`,
      unsafe(parenthesizeArguments(call), mayBeArithmetic),
    );
  }),
});
