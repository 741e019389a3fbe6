import { defineRule } from "../../src/lint/index.js";
import { findVariables, nameRangeOf } from "../../src/syntax/query/flow/index.js";

export default defineRule({
  name: "Lint/UnderscorePrefixedVariableName",
  tier: "gate",
  why: "A leading underscore tells the reader that a variable is not used.",
  bad: "pages.each { |_page| render(_page) }",
  good: "pages.each { |page| render(page) }",
  file({ analyze, report }) {
    for (const { name, declaration, accesses } of analyze(findVariables)) {
      if (!name.startsWith("_") || !accesses.some(({ action }) => action === "read")) continue;
      report(nameRangeOf(declaration), `\`${name}\` is used, so it should not start with \`_\`.`);
    }
  },
});
