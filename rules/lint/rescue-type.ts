import {
  defineRule,
  isKind,
  isSymbol,
  NUMBER_KINDS,
  replace,
  span,
  STRING_KINDS,
} from "../../src/lint/index.js";

const VALUE_KINDS = [
  ...NUMBER_KINDS,
  ...STRING_KINDS,
  "array",
  "hash",
  "nil",
  "true",
  "false",
] as const;

export default defineRule({
  name: "Lint/RescueType",
  tier: "gate",
  fix: "unsafe",
  why: "`rescue` takes classes and modules. Given anything else, it raises a `TypeError` when it is needed.",
  bad: "begin\n  sync\nrescue nil\n  retry\nend",
  good: "begin\n  sync\nrescue IOError\n  retry\nend",
  fixSafety:
    "Always unsafe: the value probably stands for a class that should be rescued, and a bare `rescue` catches every standard error.",
  nodes: {
    rescue({ keyword, exceptions }, { report, text }) {
      const last = exceptions.at(-1);
      const kept = exceptions.filter((node) => !isKind(node, VALUE_KINDS) && !isSymbol(node));
      if (!last || kept.length === exceptions.length) return;
      const range = span(keyword, last);
      const edit = replace(range, `rescue ${kept.map(text).join(", ")}`.trimEnd());
      report(range, "Only a class or module can be rescued.", edit);
    },
  },
});
