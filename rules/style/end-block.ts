import { defineRule, enclosing, localsDeclaredIn, replace, unsafe } from "../../src/lint/index.js";

export default defineRule({
  name: "Style/EndBlock",
  tier: "gate",
  fix: "safe",
  rewrites: ["END", "at_exit"],
  why: "`at_exit` does the work of `END` as an ordinary method, and its name says when it runs.",
  bad: "END { flush_logs }",
  good: "at_exit { flush_logs }",
  fixSafety:
    "The fix is unsafe in a method, block or loop, since `END` registers its code only once. It is also unsafe when the code declares a local, which a block would keep to itself.",
  nodes: {
    hook(node, { report }) {
      if (node.keyword.text !== "END") return;
      // `END` registers its code once however often it is reached, and shares its locals.
      const mayRepeat = enclosing(node, ["def", "block", "while", "for"]) !== null;
      const fix = unsafe(
        replace(node.keyword, "at_exit"),
        mayRepeat || localsDeclaredIn(node).length > 0,
      );
      report(node.keyword, "Use `at_exit`.", fix);
    },
  },
});
