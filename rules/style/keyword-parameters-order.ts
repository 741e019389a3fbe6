import {
  commentsIn,
  defineRule,
  mentionsAny,
  replace,
  textOf,
  unsafe,
  type Matched,
} from "../../src/lint/index.js";
import type { Node, Parameter } from "../../src/syntax/index.js";

export default defineRule({
  name: "Style/KeywordParametersOrder",
  tier: "gate",
  fix: "safe",
  why: "With the required keywords first, a reader sees at once what a call must give.",
  bad: "def charge(currency: :usd, amount:)\nend",
  good: "def charge(amount:, currency: :usd)\nend",
  fixSafety:
    "The fix is unsafe when a default mentions the name of a later required keyword: it called a method, and would read the parameter.",
  nodes: {
    parameters({ elements }, { report, tree }) {
      const end = elements.findLastIndex((element) => isKeyword(element) && !element.default);
      if (end < 1) return;
      const keywords = elements.slice(0, end + 1).filter(isKeyword);
      const optional = keywords.filter((keyword) => keyword.default);
      if (optional.length === 0) return;
      const required = keywords.filter((keyword) => !keyword.default);
      const edits = [...required, ...optional].map((keyword, index) =>
        replace(keywords[index] ?? keyword, textOf(keyword, tree)),
      );
      // In `a: b, b:` the default calls a method; in `b:, a: b` it reads the parameter.
      const isCaptured = optional.some((keyword) =>
        mentionsAny(
          keyword,
          required.flatMap(({ name, start }) => (name && start > keyword.start ? name.text : [])),
        ),
      );
      const hasComments = keywords.some(
        (keyword) => keyword.parent && commentsIn(keyword.parent, tree).length > 0,
      );
      const fix = hasComments ? null : unsafe(edits, isCaptured);
      for (const keyword of optional) report(keyword, "Put this after the required keywords.", fix);
    },
  },
});

function isKeyword(node: Node): node is Matched<Parameter> {
  return node.kind === "parameter" && node.form === "keyword";
}
