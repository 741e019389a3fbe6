import {
  defineRule,
  findPair,
  isKind,
  isSafeNavigation,
  pairsOf,
  replace,
  unsafe,
} from "../../src/lint/index.js";
import { isModelMacro, macroOptionsOf } from "./shared/models.js";

export default defineRule({
  name: "Rails/BelongsTo",
  tier: "named",
  plugin: "standard-rails",
  requires: { railties: ">= 5.0" },
  why: "Since Rails 5 a `belongs_to` is required unless it says `optional: true`. `required:` is the old way to say the opposite.",
  bad: "class Kite < ApplicationRecord\n  belongs_to :shop, required: false\nend",
  good: "class Kite < ApplicationRecord\n  belongs_to :shop, optional: true\nend",
  differs: "No fix is offered where the call has `optional:` already.",
  fix: "safe",
  fixSafety:
    "Unsafe where more options may come from `**` or `with_options`, since `required:` outranks `optional:`. Also unsafe with a receiver, in a method or block, or outside a class that inherits straight from `ApplicationRecord` or `ActiveRecord::Base`: other libraries have a `belongs_to` too.",
  rewrites: ["belongs_to", "literal"],
  calls: {
    belongs_to(call, { report }) {
      const options = macroOptionsOf(call);
      const required = findPair(options, "required");
      if (
        !options ||
        !required ||
        isSafeNavigation(call) ||
        !isKind(required.value, ["true", "false"])
      )
        return;
      const optional = `optional: ${required.value.kind === "false"}`;
      const isSafe = isModelMacro(call) && pairsOf(options).length === options.elements.length;
      const fix = findPair(options, "optional")
        ? null
        : unsafe(replace(required, optional), !isSafe);
      report(call.name, `Say \`${optional}\` in place of \`required:\`.`, fix);
    },
  },
});
