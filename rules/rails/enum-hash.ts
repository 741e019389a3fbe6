import {
  defineRule,
  isKind,
  isSymbol,
  literalText,
  replace,
  stringSource,
  symbolSource,
  unsafe,
  type Context,
  type Fix,
} from "../../src/lint/index.js";
import type { ArrayLiteral, Call, Node } from "../../src/syntax/index.js";
import { keywordValuesOf, positionalValuesOf } from "./shared/enums.js";
import { isModelMacro } from "./shared/models.js";
import { MODEL_PATHS } from "./shared/paths.js";
import { targetsRails } from "./shared/rails-version.js";

export default defineRule({
  name: "Rails/EnumHash",
  tier: "named",
  plugin: "standard-rails",
  why: "An enum that is given an array stores each value's position. Adding or moving a value then changes what the existing rows mean.",
  bad: "class Kite < ApplicationRecord\n  enum :state, %i[folded flying]\nend",
  good: "class Kite < ApplicationRecord\n  enum :state, {folded: 0, flying: 1}\nend",
  differs: "The fix keeps the comments in the array, and is not offered for one with a splat.",
  fix: "safe",
  fixSafety:
    "Each value keeps its number. Unsafe if a value is repeated, is not written out, or is a quoted string, which Ruby freezes as a key. Also unsafe in a method or block, and outside a class that inherits straight from `ApplicationRecord` or `ActiveRecord::Base`: other libraries have an `enum` too.",
  rewrites: ["enum", "literal"],
  example: { path: "app/models/kite.rb", gems: { railties: "7.0" } },
  paths: MODEL_PATHS,
  calls: {
    enum(call, context) {
      const positional = targetsRails(context.project, "7.0") ? positionalValuesOf(call) : null;
      for (const values of [positional, ...keywordValuesOf(call)]) {
        if (values?.kind !== "array") continue;
        const fix = toHash(call, values, context);
        context.report(values, "Give each value its number, in a hash.", fix);
      }
    },
  },
});

function toHash(call: Call, array: ArrayLiteral, { text }: Context): Fix | null {
  const { open, close, elements, form } = array;
  const hasWords = form !== "brackets";
  const isUnfit = (element: Node): boolean =>
    isKind(element, ["splat", "hash"]) || (hasWords && literalText(element) === null);
  if (!open || !close || elements.some(isUnfit)) return null;
  const hasLabels = elements.every(fitsLabel);
  const pairs = elements.map((element, index) => {
    const name = literalText(element) ?? "";
    const key = hasWords ? (form === "symbols" ? symbolSource : stringSource)(name) : text(element);
    const comma = hasWords && index < elements.length - 1 ? "," : "";
    const label = hasLabels ? `${name}:` : `${key} =>`;
    return replace(element, `${label} ${index}${comma}`);
  });
  const names = new Set(elements.map(literalText));
  const isSafe = !names.has(null) && names.size === elements.length && isModelMacro(call);
  return unsafe([replace(open, "{"), ...pairs, replace(close, "}")], !isSafe);
}

function fitsLabel(element: Node): boolean {
  return isSymbol(element) && /^[a-z_]\w*$/i.test(literalText(element) ?? "");
}
