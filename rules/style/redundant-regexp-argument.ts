import { defineRule, evidentClassOf, onCalls, replace, unsafe } from "../../src/lint/index.js";
import {
  fixedText,
  isLastMatchRead,
  plainPattern,
  type FixedText,
} from "../../src/syntax/query/regexp/index.js";

const METHODS =
  "byteindex byterindex gsub gsub! partition rpartition scan split start_with? sub sub!".split(" ");

export default defineRule({
  name: "Style/RedundantRegexpArgument",
  tier: "gate",
  fix: "safe",
  why: "A string is plainer and faster than a regexp that matches only that string.",
  bad: 'title.gsub(/--/, "—")',
  good: 'title.gsub("--", "—")',
  differs: '`split(/\\ /)` is not reported, since `split(" ")` splits on any white space.',
  fixSafety:
    "The fix assumes that the receiver takes a string as it takes a regexp, and that nothing relies on the error that a regexp raises for invalid bytes, or changes the separator that `partition` returns. It is unsafe where `$~` would no longer be set and may be read, and before Ruby 2.7 for a `scan` that may be a `StringScanner`'s.",
  calls: onCalls(METHODS, (call, context) => {
    const [regexp] = call.arguments;
    if (regexp?.kind !== "regexp" || regexp.open.text !== "/") return;
    const pattern = plainPattern(regexp);
    const string = pattern === " " ? null : fixedText(pattern);
    if (!string || (string.value === " " && call.method === "split")) return;
    // Given a string, only `sub`, `gsub` and `scan` still set `$~`.
    const losesMatch = !/^(?:g?sub!?|scan)$/.test(call.method) && isLastMatchRead(call, context);
    // Before Ruby 2.7, `StringScanner#scan` takes only a regexp.
    const mayBeScanner =
      call.method === "scan" &&
      context.rubyVersion < 2.7 &&
      evidentClassOf(call.receiver) !== "String";
    context.report(
      regexp,
      "Use a string.",
      unsafe(replace(regexp, quoted(string)), losesMatch || mayBeScanner),
    );
  }),
});

function quoted({ value, source }: FixedText): string {
  return value.includes('"') && /^[ -&(-[\]-~]*$/.test(value) ? `'${value}'` : source;
}
