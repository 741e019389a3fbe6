import {
  defineRule,
  heredocsIn,
  insertAfter,
  isKind,
  isPlainStatement,
  type Context,
  type Correction,
} from "../../src/lint/index.js";
import type { Call, HashLiteral, Pair } from "../../src/syntax/index.js";
import { DATABASE_PATHS } from "./shared/paths.js";
import { findNamedPair, removeOption } from "./shared/options.js";

export default defineRule({
  name: "Rails/AddColumnIndex",
  tier: "named",
  plugin: "standard-rails",
  fix: "unsafe",
  why: "`add_column` makes no index, whatever its `index:` says. The migration reads as if the column had one.",
  bad: "add_column :pets, :chip, :string, index: true",
  good: "add_column :pets, :chip, :string\nadd_index :pets, :chip",
  fixSafety:
    "Always unsafe: it creates an index, which the databases that have run the migration lack, and which a later migration may add again.",
  differs:
    "`index: false` and `index: nil` get no index. There is no fix where the option is worked out, or a second statement has no room.",
  example: { path: "db/migrate/20240101000000_add_chip.rb" },
  paths: DATABASE_PATHS,
  calls: {
    add_column(call, context) {
      if (call.receiver) return;
      for (const options of call.arguments.slice(2)) {
        if (options.kind !== "hash") continue;
        const index = findNamedPair(options, "index");
        if (!index) continue;
        const message = "`add_column` makes no index. Use `add_index`.";
        return context.report(index, message, moveToOwnStatement(call, options, index, context));
      }
    },
  },
});

function moveToOwnStatement(
  call: Call,
  options: HashLiteral,
  index: Pair,
  { text, tree, lines }: Context,
): Correction {
  const { value } = index;
  const removal = removeOption(call, options, index);
  if (isKind(value, ["false", "nil"])) return removal;
  if (!isKind(value, ["true", "hash"]) || !isPlainStatement(call)) return null;
  if (call.block || heredocsIn(call, tree).length > 0) return null;
  const parts = [...call.arguments.slice(0, 2), ...(value.kind === "hash" ? value.elements : [])];
  const restOfLine = { start: call.end, end: lines.endOf(lines.lineOf(call.end)) };
  const place = /^\s*#/.test(text(restOfLine)) ? restOfLine : call;
  return [removal, insertAfter(place, `\nadd_index ${parts.map(text).join(", ")}`)];
}
