import { defineRule, findAll, span } from "../../src/lint/index.js";

const CAPITAL = /\p{Uppercase}/u;

export default defineRule({
  name: "Naming/BlockParameterName",
  tier: "gate",
  why: "A block parameter is written in lower case, like any other variable.",
  bad: "items.each { |lineItem| add(lineItem) }",
  good: "items.each { |line_item| add(line_item) }",
  nodes: {
    block({ parameters }, { report }) {
      for (const parameter of parameters?.children ?? []) {
        if (parameter.kind !== "parameter") {
          const names = findAll(parameter, ["parameter"]).map(({ name }) => name?.text);
          if (CAPITAL.test(names.join())) report(parameter, "Write these names in lower case.");
        } else if (parameter.name) {
          const { text } = parameter.name;
          const range = span(parameter, parameter.name);
          if (CAPITAL.test(text)) report(range, `Write \`${text}\` in lower case.`);
          else if (text.startsWith("__") && !/[^_]/.test(text)) report(range, "Use `_` or a name.");
        }
      }
    },
  },
});
