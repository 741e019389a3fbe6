import { between, defineRule, findAll, replace, unsafe } from "../../src/lint/index.js";
import type { Body } from "../../src/syntax/index.js";

export default defineRule({
  name: "Style/UnlessElse",
  tier: "gate",
  fix: "safe",
  why: "The `else` of an `unless` is a double negative.",
  bad: "unless paid?\n  remind\nelse\n  ship\nend",
  good: "if paid?\n  ship\nelse\n  remind\nend",
  differs: "The fix adds a `;` before a statement that stood on the line of the `else`.",
  fixSafety:
    "The fix is unsafe when one branch first sets a local whose name the other uses, since the order of the branches decides whether that is a variable or a call.",
  nodes: {
    if(node, { report, text }) {
      const { body, else: other, close } = node;
      if (!node.negated || !other || !close) return;
      const first = between(node.thenKeyword ?? node.condition, other.keyword);
      const second = between(other.keyword, close);
      // `else` needs nothing before its first statement, but a condition does.
      const separator = node.thenKeyword || /^[ \t]*[\n;#]/.test(text(second)) ? "" : ";";
      const edits = [
        replace(node.keyword, "if"),
        replace(first, separator + text(second)),
        replace(second, text(first)),
      ];
      const swapsNames = readsNameSetIn(body, other.body) || readsNameSetIn(other.body, body);
      report(node, "Use `if`, and swap the branches.", unsafe(edits, swapsNames));
    },
  },
});

/** Whether a bare name is a variable or a call depends on which branch comes first. */
function readsNameSetIn(reader: Body, writer: Body): boolean {
  const names = new Set(
    findAll(writer, ["variableTarget"]).flatMap(({ variable }) =>
      variable && variable.declaration.start >= Math.min(reader.start, writer.start)
        ? variable.name
        : [],
    ),
  );
  for (const node of findAll(reader, ["variableTarget", "local", "call"])) {
    if (node.kind === "variableTarget") names.delete(node.name.text);
    else if (names.has(node.name.text) && (node.kind === "local" || !node.receiver)) return true;
  }
  return false;
}
