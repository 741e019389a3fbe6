import {
  defineRule,
  isString,
  isValueUsed,
  onCalls,
  replace,
  span,
  unsafe,
} from "../../src/lint/index.js";
import { fixedText, isLastMatchRead, plainPattern } from "../../src/syntax/query/regexp/index.js";

export default defineRule({
  name: "Performance/Squeeze",
  tier: "gate",
  fix: "safe",
  rewrites: ["gsub", "gsub!", "squeeze", "squeeze!"],
  why: "`squeeze` shortens each run of a character without the cost of a regexp.",
  bad: 'line.gsub(/ +/, " ")',
  good: 'line.squeeze(" ")',
  fixSafety:
    "The fix assumes that the receiver is a string. It is unsafe where `$~` is read afterwards, and where the value of `gsub!` is used, since `squeeze!` gives `nil` for a lone character.",
  calls: onCalls(["gsub", "gsub!"], (call, context) => {
    const [regexp, replacement] = call.arguments;
    const pattern = plainPattern(regexp);
    if (!call.receiver || call.arguments.length !== 2 || !pattern?.endsWith("+")) return;
    const repeated = /^\\?.\+$/.test(pattern) ? fixedText(pattern.slice(0, -1)) : null;
    if (!repeated || !isString(replacement, repeated.value)) return;
    const method = call.method.replace("gsub", "squeeze");
    const edit = replace(span(call.name, call), `${method}(${repeated.source})`);
    // On a lone character `gsub!` gives the string, and `squeeze!` nil.
    context.report(
      call.name,
      `Use \`${method}\`.`,
      unsafe(edit, (method === "squeeze!" && isValueUsed(call)) || isLastMatchRead(call, context)),
    );
  }),
});
