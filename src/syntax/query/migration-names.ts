import type { Call, Class, Node, StringLiteral, Variable } from "../nodes/index.js";
import { plainText } from "../string-value.js";
import type { Tree } from "../tree.js";
import { definedMethods } from "./defined-names.js";

/** How many leading arguments of a statement are names. */
type NameCounts = ReadonlyMap<string, number>;

function nameCounts(...groups: [count: number, methods: string][]): NameCounts {
  return new Map(
    groups.flatMap(([count, methods]) =>
      methods.split(/\s+/).map((name) => [name, count] as const),
    ),
  );
}

const SCHEMA_STATEMENTS = nameCounts(
  [
    1,
    `create_table change_table add_timestamps remove_timestamps change_table_comment rename_index
    table_exists? view_exists? data_source_exists? index_name_exists? check_constraint_exists?`,
  ],
  [
    2,
    `rename_table create_join_table drop_join_table add_column remove_column change_column
    change_column_default change_column_null change_column_comment add_index remove_index
    add_reference remove_reference add_belongs_to remove_belongs_to add_foreign_key
    remove_foreign_key column_exists? index_exists? foreign_key_exists?`,
  ],
  [3, "rename_column"],
  [Infinity, "drop_table remove_columns add_columns"],
);

const TABLE_STATEMENTS = nameCounts(
  [
    1,
    `column primary_key index remove_index change change_default change_null foreign_key
    remove_foreign_key column_exists? index_exists? foreign_key_exists?`,
  ],
  [2, "rename"],
  [
    Infinity,
    `remove references belongs_to remove_references remove_belongs_to bigint binary blob boolean date
    datetime decimal float integer json numeric string text time timestamp virtual bigserial bit
    bit_varying box cidr circle citext daterange enum hstore inet int4range int8range interval jsonb
    line lseg ltree macaddr money numrange oid path point polygon serial timestamptz tsrange tstzrange
    tsvector uuid xml longblob longtext mediumblob mediumtext tinyblob tinytext unsigned_bigint
    unsigned_decimal unsigned_float unsigned_integer`,
  ],
);

/** The options that hold names, by the methods of a migration or a table that take them. */
const NAME_OPTIONS = new Map(
  Object.entries({
    create_table: "primary_key",
    "create_join_table drop_join_table": "table_name",
    "remove_index index_exists?": "column",
    "add_foreign_key foreign_key remove_foreign_key foreign_key_exists?":
      "column primary_key to_table",
    "add_reference remove_reference add_belongs_to remove_belongs_to references belongs_to remove_references":
      "foreign_key",
  }).flatMap(([methods, keys]) =>
    methods.split(" ").map((name) => [name, keys.split(" ")] as const),
  ),
);

const TABLE_BLOCKS = new Set(["create_table", "change_table", "create_join_table"]);
const NAME = /^[A-Za-z_]\w*$/;

/** The strings that name a table, column or reference in a migration, in source order. */
export function migrationNames(tree: Tree): StringLiteral[] {
  const { text, program } = tree;
  if (!text.includes("Migration")) return [];
  const ownMethods = definedMethods(tree);
  const names: StringLiteral[] = [];
  const stack: [Node, inMigration: boolean][] = [[program, false]];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [node, inherited] = next;
    // A heredoc's body keeps its bytes.
    if (node.kind === "heredoc") continue;
    const inMigration =
      node.kind === "class" ? isMigration(node) : inherited && node.kind !== "module";
    if (inMigration && node.kind === "call") {
      const count = nameCount(node, ownMethods);
      names.push(...node.arguments.slice(0, count).flatMap(namesIn));
      const options = node.arguments.findLast(({ kind }) => kind !== "blockPass");
      if (count > 0 && options) names.push(...namesInOptions(options, node.method));
    }
    for (const child of node.children) stack.push([child, inMigration]);
  }
  return names.sort((a, b) => a.start - b.start);
}

/** A class under `ActiveRecord::Migration`, with or without a version. */
export function isMigration({ superclass }: Class): boolean {
  const base =
    superclass?.kind === "call" && superclass.form === "index" ? superclass.receiver : superclass;
  if (base?.kind !== "constant" || base.name.text !== "Migration") return false;
  return (
    base.scope?.kind === "constant" && base.scope.name.text === "ActiveRecord" && !base.scope.scope
  );
}

/** A method that the file defines itself may well need a string. */
function nameCount({ form, receiver, method }: Call, ownMethods: ReadonlySet<string>): number {
  if (form !== "method" || ownMethods.has(method)) return 0;
  if (!receiver) return SCHEMA_STATEMENTS.get(method) ?? 0;
  return receiver.kind === "local" && isTable(receiver.variable, ownMethods)
    ? (TABLE_STATEMENTS.get(method) ?? 0)
    : 0;
}

/** The `t` of `create_table :tags do |t|`. */
function isTable({ scope, declaration }: Variable, ownMethods: ReadonlySet<string>): boolean {
  if (scope.kind !== "block" || scope.parent?.kind !== "call") return false;
  const isFirst = declaration === scope || declaration === scope.parameters?.elements[0];
  const { receiver, method } = scope.parent;
  return isFirst && !receiver && TABLE_BLOCKS.has(method) && !ownMethods.has(method);
}

function namesInOptions(options: Node, method: string): StringLiteral[] {
  const keys = NAME_OPTIONS.get(method);
  if (!keys || options.kind !== "hash") return [];
  return options.elements.flatMap((pair) => {
    if (pair.kind !== "pair" || pair.key.kind !== "symbol") return [];
    const key = plainText(pair.key.parts) ?? "";
    if (!keys.includes(key)) return [];
    // A reference passes these on to its foreign key.
    if (key === "foreign_key") return namesInOptions(pair.value, key);
    // To remove a foreign key, the SQLite adapter compares the `to_s` of a list of columns.
    return pair.value.kind === "array" && method.includes("foreign_key") ? [] : namesIn(pair.value);
  });
}

/** A `%w[]` list changes as a whole or not at all. */
function namesIn(argument: Node): StringLiteral[] {
  if (argument.kind !== "array") return isName(argument) ? [argument] : [];
  const names = argument.elements.filter(isName);
  return argument.form === "brackets" || names.length === argument.elements.length ? names : [];
}

function isName(node: Node): node is StringLiteral {
  if (node.kind !== "string" || node.form === "character" || node.parts.length !== 1) return false;
  return node.parts[0]?.kind === "text" && NAME.test(node.parts[0].raw);
}
