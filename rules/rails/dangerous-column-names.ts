import { defineRule, isSafeNavigation, literalText, onCalls } from "../../src/lint/index.js";
import { DATABASE_PATHS } from "./shared/paths.js";
import { isRecordMethod } from "./shared/record-methods.js";

const COLUMN_TYPES =
  "bigint binary blob boolean date datetime decimal float integer numeric primary_key string text time";

/** Which argument names the new column. */
const NAME_POSITIONS = new Map([
  ...COLUMN_TYPES.split(" ").map((type) => [type, 0] as const),
  ["add_column", 1],
  ["rename", 1],
  ["rename_column", 2],
]);

export default defineRule({
  name: "Rails/DangerousColumnNames",
  tier: "named",
  plugin: "standard-rails",
  severity: "warning",
  why: "A column gets a reader of its own name. If every record has such a method already, Active Record raises `DangerousAttributeError`, or one hides the other.",
  bad: "add_column :imports, :errors, :text",
  good: "add_column :imports, :error_log, :text",
  example: { path: "db/migrate/20240101000000_add_errors.rb" },
  paths: DATABASE_PATHS,
  calls: onCalls(NAME_POSITIONS.keys(), (call, { report }) => {
    const column = call.arguments[NAME_POSITIONS.get(call.method) ?? 0];
    const name = literalText(column);
    if (!column || name === null || isSafeNavigation(call) || !isRecordMethod(name)) return;
    report(column, `Active Record has a use of its own for \`${name}\`. Choose another name.`);
  }),
});
