import {
  ancestors,
  assignedValue,
  constantName,
  findAll,
  isKind,
  literalText,
} from "../../../src/lint/index.js";
import type { Class } from "../../../src/syntax/index.js";

/** Each is an ending and a plural for it. The schema tells which one applies. */
const PLURALS: readonly (readonly [RegExp, string])[] = [
  [/person$/, "people"],
  [/child$/, "children"],
  [/man$/, "men"],
  [/ouse$/, "ice"],
  [/y$/, "ies"],
  [/fe?$/, "ves"],
  [/um$/, "a"],
  [/is$/, "es"],
  [/us$/, "i"],
  [/[ei]x$/, "ices"],
  [/z$/, "zzes"],
  [/$/, "s"],
  [/$/, "es"],
  [/$/, ""],
];

/** The names that a model's table may have: its `self.table_name`, or plurals of its own name. */
export function tableNamesOf(model: Class): string[] {
  const setter = findAll(model, ["call"]).findLast((call) => call.method === "table_name=");
  const given = literalText(assignedValue(setter));
  if (given !== null) return [given];
  const singular = [...ancestors(model).reverse(), model]
    .flatMap((node) => (isKind(node, ["class", "module"]) ? (constantName(node.path) ?? []) : []))
    .join("_")
    .replace(/::|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, "_")
    .toLowerCase();
  return PLURALS.filter(([ending]) => ending.test(singular)).map(([ending, plural]) =>
    singular.replace(ending, plural),
  );
}
