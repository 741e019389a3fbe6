import {
  between,
  commentsIn,
  defineRule,
  isKind,
  isPlainStatement,
  keepOnly,
  remove,
  replace,
  span,
  unsafe,
  type Context,
  type Edit,
  type Fix,
} from "../../src/lint/index.js";
import type { Call, HashLiteral, Node, Range } from "../../src/syntax/index.js";
import { enumKeywordsOf, positionalValuesOf } from "./shared/enums.js";
import { isModelMacro, macroOptionsOf } from "./shared/models.js";
import { maySupportOlderRails } from "./shared/rails-version.js";

const OPTIONS = ["default", "instance_methods", "prefix", "scopes", "suffix"];
const OLD_OPTIONS = OPTIONS.map((option) => `_${option}`);

export default defineRule({
  name: "Rails/EnumSyntax",
  tier: "named",
  plugin: "standard-rails",
  severity: "warning",
  requires: { railties: ">= 7.0" },
  why: "Rails 7.2 deprecates an enum whose name is a keyword, and 8.0 refuses it. Its options lose their underscore in the newer form.",
  bad: "class Kite < ApplicationRecord\n  enum state: {folded: 0, flying: 1}, _prefix: true\nend",
  good: "class Kite < ApplicationRecord\n  enum :state, {folded: 0, flying: 1}, prefix: true\nend",
  differs:
    "No fix is offered where the name does not come first, or options come from `**`. The cop's breaks such a call.",
  fix: "safe",
  fixSafety:
    "Unsafe where it brings to life an option that was spelt for the other form; in a gem that gives no `target_rails_version`, as it may support Rails 6; in a method or block; and outside a class that inherits straight from `ApplicationRecord` or `ActiveRecord::Base`: other libraries have an `enum` too.",
  rewrites: ["enum", "literal"],
  example: { path: "app/models/kite.rb" },
  paths: /(?:^|\/)(?:app\/models|lib)\/.*\.rb$/,
  calls: {
    enum(call, context) {
      const keywords = enumKeywordsOf(call);
      if (keywords) checkKeywords(call, keywords, context);
      else checkOptions(call, context);
    },
  },
});

function checkKeywords(call: Call, keywords: HashLiteral, context: Context): void {
  for (const element of keywords.elements) {
    if (isSpeltAs(element, OLD_OPTIONS, context)) continue;
    const fix = element === keywords.elements[0] ? toPositional(call, keywords, context) : null;
    context.report(
      element.kind === "pair" ? element.value : element,
      "Pass the enum's name and its values as two arguments.",
      fix,
    );
  }
}

function checkOptions(call: Call, context: Context): void {
  if (call.arguments.length !== 3 || !isKind(positionalValuesOf(call), ["array", "hash"])) return;
  for (const option of macroOptionsOf(call)?.elements ?? []) {
    if (option.kind !== "pair" || !isSpeltAs(option, OLD_OPTIONS, context)) continue;
    context.report(
      option.key,
      `Write \`${context.text(option.key).slice(1)}:\`, without the underscore.`,
      unsafe(withoutUnderscore(option)),
    );
  }
}

function toPositional(call: Call, keywords: HashLiteral, context: Context): Fix | null {
  const { text } = context;
  const [definition, ...options] = keywords.elements;
  if (
    definition?.kind !== "pair" ||
    !options.every((option) => isSpeltAs(option, [...OPTIONS, ...OLD_OPTIONS], context))
  )
    return null;
  const { key, value, form } = definition;
  const name = form === "rocket" ? text(key) : `:${text(key)}`;
  const old = options.filter((option) => isSpeltAs(option, OLD_OPTIONS, context));
  const edits = [
    form === "shorthand"
      ? replace(definition, `${name}, ${text(value)}`)
      : replace({ start: key.start, end: value.start }, `${name}, `),
    ...old.map(withoutUnderscore),
    ...unwrap(call, keywords, context),
  ];
  const isSafe =
    old.length === options.length &&
    !keywords.braces &&
    isModelMacro(call) &&
    !maySupportOlderRails(context.project);
  return unsafe(edits, !isSafe);
}

/** Takes off the braces, and the parentheses where they do nothing. */
function unwrap(call: Call, keywords: HashLiteral, { tree }: Context): Edit[] {
  const [first] = keywords.elements;
  const last = keywords.elements.at(-1);
  if (!first || !last) return [];
  const inner = span(first, last);
  if (
    call.open &&
    call.close &&
    !call.block &&
    isPlainStatement(call) &&
    commentsIn(call, tree).length === 0
  )
    return [replace(between(call.name, inner), " "), remove({ start: inner.end, end: call.end })];
  return keywords.braces ? keepOnly(keywords, inner) : [];
}

/** The cop goes by the spelling, so it knows `_prefix:` but not `:_prefix =>`. */
function isSpeltAs(element: Node, keys: readonly string[], { text }: Context): boolean {
  return element.kind === "pair" && keys.includes(text(element.key));
}

function withoutUnderscore(option: Range): Edit {
  return remove({ start: option.start, end: option.start + 1 });
}
