import {
  defineRule,
  insertAfter,
  insertBefore,
  isCall,
  isLiteral,
  literalText,
  onCalls,
  replace,
  symbolSource,
  unsafe,
  wrap,
  type Context,
  type Fix,
} from "../../src/lint/index.js";
import type { Call, Node } from "../../src/syntax/index.js";
import { isModelMacro } from "./shared/models.js";
import { MODEL_PATHS } from "./shared/paths.js";

const OLD_METHODS =
  "absence acceptance comparison confirmation exclusion format inclusion length numericality presence size uniqueness"
    .split(" ")
    .map((check) => `validates_${check}_of`);

export default defineRule({
  name: "Rails/Validation",
  tier: "named",
  plugin: "standard-rails",
  why: "`validates` states all the checks of an attribute in one place and one form. The `validates_…_of` methods are the older way, with one call for each check.",
  bad: "class Kite < ApplicationRecord\n  validates_presence_of :color\nend",
  good: "class Kite < ApplicationRecord\n  validates :color, presence: true\nend",
  differs:
    "The fix spreads an array of attributes also where options follow, since `validates` takes none. It is not offered where that cannot be done.",
  fix: "safe",
  fixSafety:
    "Unsafe unless each attribute is written out: the older methods also take arrays. Also unsafe in a method, as a record has no `validates`; in a block, such as that of `with_options` or a state machine, whose options it would merge otherwise; and outside a class that inherits straight from `ApplicationRecord` or `ActiveRecord::Base`.",
  rewrites: [...OLD_METHODS, "validates", "freeze", "literal"],
  example: { path: "app/models/kite.rb" },
  paths: MODEL_PATHS,
  calls: onCalls(OLD_METHODS, (call, context) => {
    const last = call.arguments.at(-1);
    if (call.receiver || !last) return;
    // Anything else may be a hash of options.
    if (!isLiteral(last) && last.kind !== "splat" && !isFrozen(last)) return;
    const check = call.method.slice("validates_".length, -"_of".length).replace("size", "length");
    context.report(
      call.name,
      `Use \`validates\` with \`${check}:\`.`,
      toValidates(call, last, check, context),
    );
  }),
});

function isFrozen(node: Node): node is Call {
  return isCall(node, "freeze", { block: false, safeNavigation: false });
}

function toValidates(call: Call, last: Node, check: string, { text }: Context): Fix | null {
  const edits = [replace(call.name, "validates")];
  const attributes: Node[] = [];
  for (const argument of last.kind === "hash" ? call.arguments.slice(0, -1) : call.arguments) {
    const list = isFrozen(argument) ? argument.receiver : argument;
    if (list?.kind !== "array") {
      if (list !== argument) return null;
      attributes.push(argument);
      continue;
    }
    const sources = list.elements.map((element) =>
      list.form === "brackets" ? text(element) : symbolFor(element),
    );
    if (sources.length === 0 || sources.includes(null)) return null;
    attributes.push(...list.elements);
    edits.push(replace(argument, sources.join(", ")));
  }
  if (attributes.length === 0) return null;
  if (last.kind !== "hash") edits.push(insertAfter(last, `, ${check}: true`));
  else if (last.braces) edits.push(insertBefore(last, `${check}: `));
  else edits.push(...wrap(last, `${check}: {`, "}"));
  const isSafe =
    attributes.every((attribute) => literalText(attribute) !== null) &&
    !call.block &&
    isModelMacro(call);
  return unsafe(edits, !isSafe);
}

/** For a word of `%i[]` or `%w[]`. Null if it is interpolated. */
function symbolFor(word: Node): string | null {
  const name = literalText(word);
  return name === null ? null : symbolSource(name);
}
