import { ATTRIBUTE_MACROS, between, defineRule, onCalls, remove } from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/TrailingCommaInAttributeDeclaration",
  tier: "gate",
  fix: "unsafe",
  why: "After a trailing comma, the next `def` is one more argument, and the attribute of that name replaces the method.",
  bad: "attr_reader :name,\n\ndef title\n  name.upcase\nend",
  good: "attr_reader :name\n\ndef title\n  name.upcase\nend",
  differs: "Inside parentheses there is no fix.",
  fixSafety: "Always unsafe: the fix changes which methods the class has.",
  calls: onCalls(ATTRIBUTE_MACROS, (call, { report, text }) => {
    const [name, def] = call.arguments.slice(-2);
    if (call.receiver || !name || def?.kind !== "def") return;
    const start = name.end + text(between(name, def)).indexOf(",");
    const comma = { start, end: start + 1 };
    report(
      comma,
      "This comma makes the next method an attribute.",
      call.open ? null : remove(comma),
    );
  }),
});
