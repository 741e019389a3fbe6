import {
  defineRule,
  isCall,
  onCalls,
  replace,
  soleArgument,
  span,
  stringValue,
  unsafe,
  withoutBlock,
  type Context,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";
import {
  fixedText,
  isLastMatchRead,
  plainPattern,
  type FixedText,
} from "../../src/syntax/query/regexp/index.js";

/** One character, spelled as bytes: `"\xC2\xA0"`. */
const UTF8_BYTES = /^"\\x[c-f]\w(?:\\x[89ab]\w){1,3}"$/i;

export default defineRule({
  name: "Performance/StringReplacement",
  tier: "gate",
  fix: "safe",
  rewrites: ["gsub", "gsub!", "tr", "tr!", "delete", "delete!", "new", "compile"],
  why: "`tr` and `delete` replace or remove a single character much faster than `gsub`.",
  bad: 'slug.gsub("-", "_")',
  good: 'slug.tr("-", "_")',
  fixSafety:
    "The fix assumes that the receiver is a string whose bytes are valid in its encoding: `tr` and `delete` raise for invalid bytes, which `gsub` with a string lets through. It is unsafe where `$~` is read afterwards.",
  calls: onCalls(["gsub", "gsub!"], (call, context) => {
    const [pattern, replacement, extra] = call.arguments;
    if (!pattern || replacement?.kind !== "string" || extra) return;
    const from = textMatchedBy(pattern, context);
    const to = stringValue(replacement);
    if (
      !from ||
      !(isCharacter(from.value) || UTF8_BYTES.test(from.source)) ||
      to === null ||
      (to !== "" && !isCharacter(to))
    )
      return;
    const method = call.method.replace("gsub", to === "" ? "delete" : "tr");
    const edits = [
      replace(call.name, method),
      replace(to === "" ? span(pattern, replacement) : pattern, from.source),
    ];
    const range = span(call.name, withoutBlock(call));
    context.report(range, `Use \`${method}\`.`, unsafe(edits, isLastMatchRead(call, context)));
  }),
});

function textMatchedBy(pattern: Node, { text }: Context): FixedText | null {
  if (pattern.kind === "string") {
    const value = stringValue(pattern);
    return value === null ? null : { value, source: text(pattern) };
  }
  const isBuilt = isCall(pattern, ["new", "compile"], {
    receiver: "Regexp",
    safeNavigation: false,
  });
  const source = isBuilt ? soleArgument(pattern) : pattern;
  return fixedText(source?.kind === "string" ? stringValue(source) : plainPattern(source));
}

function isCharacter(value: string): boolean {
  return /^.$/su.test(value);
}
