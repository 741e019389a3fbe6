import type { Child, PrismNode } from "./prism/tree.js";

const ALL = Infinity;

/** How many of a schema statement's first arguments are names. */
const STATEMENTS = byMethod([
  [1, "create_table change_table add_timestamps remove_timestamps change_table_comment"],
  [1, "rename_index add_check_constraint remove_check_constraint"],
  [2, "rename_table create_join_table drop_join_table add_column remove_column change_column"],
  [2, "change_column_default change_column_null change_column_comment add_index remove_index"],
  [2, "add_reference remove_reference add_belongs_to remove_belongs_to"],
  [2, "add_foreign_key remove_foreign_key validate_foreign_key"],
  [1, "table_exists? view_exists? data_source_exists? index_name_exists? check_constraint_exists?"],
  [2, "column_exists? index_exists? foreign_key_exists?"],
  [3, "rename_column"],
  [ALL, "drop_table add_columns remove_columns"],
]);

/** The same for calls on a table. Any other method is a column type, and takes only names. */
const TABLE_METHODS = byMethod([
  [0, "check_constraint remove_check_constraint exclusion_constraint rename_index"],
  [1, "column change change_default change_null index remove_index primary_key"],
  [1, "column_exists? index_exists? foreign_key_exists?"],
]);

/** Each option that holds a name, and the methods for which it does. */
const OPTIONS = new Map([
  ["column", /foreign_key|^remove_index$|^index_exists\?$/],
  ["primary_key", /foreign_key|^create_table$/],
  ["to_table", /foreign_key/],
  ["table_name", /_join_table$/],
]);

const YIELDS_TABLE = new Set(["create_table", "change_table", "create_join_table", "drop_table"]);

/** What surrounds a node: whether a migration does, and the locals that hold a table. */
interface Context {
  inMigration: boolean;
  tables: readonly string[];
}

/**
 * Finds the strings that name a table, column or reference in a migration. The printer has a list
 * of its own; this one is kept apart so that a mistake in either is caught.
 */
export function findMigrationNames(root: Child): Set<PrismNode> {
  const names = new Set<PrismNode>();
  const ownMethods = findDefinedMethods(root);
  const pending: [Child, Context][] = [[root, { inMigration: false, tables: [] }]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, outer] = next;
    if (!node) continue;
    // A method that the file defines itself may well need a string, and yield no table.
    const isOwnCall = node.type === "Call" && ownMethods.has(node.value);
    if (outer.inMigration && node.type === "Call" && !isOwnCall) {
      for (const name of namesPassedTo(node, outer)) names.add(name);
    }
    const inner = isOwnCall ? outer : contextWithin(node, outer);
    for (const child of node.children) pending.push([child, inner]);
  }
  return names;
}

function findDefinedMethods(root: Child): Set<string> {
  const methods = new Set<string>();
  const pending = [root];
  while (pending.length > 0) {
    const node = pending.pop();
    if (node?.type === "Def") methods.add(node.value);
    for (const child of node?.children ?? []) pending.push(child);
  }
  return methods;
}

function contextWithin(node: PrismNode, outer: Context): Context {
  if (node.type === "Class") return { inMigration: isMigration(node.children[1]), tables: [] };
  if (node.type !== "Call" || !YIELDS_TABLE.has(node.value)) return outer;
  const table = tableLocalOf(node.children[2]);
  return table ? { ...outer, tables: [...outer.tables, table] } : outer;
}

function isMigration(superclass: Child | undefined): boolean {
  const isVersioned = superclass?.type === "Call" && superclass.value === "[]";
  const path = isVersioned ? superclass.children[0] : superclass;
  return (
    path?.type === "ConstantPath" &&
    path.value === "Migration" &&
    path.children[0]?.value === "ActiveRecord"
  );
}

function tableLocalOf(block: Child | undefined): string | undefined {
  const parameters = block?.children[0];
  if (parameters?.type === "ItParameters") return "it";
  if (parameters?.type === "NumberedParameters") return "_1";
  return parameters?.children[0]?.children[0]?.value;
}

function namesPassedTo(call: PrismNode, { tables }: Context): PrismNode[] {
  const [receiver, list] = call.children;
  let count = 0;
  if (!receiver || receiver.type === "Self") count = STATEMENTS.get(call.value) ?? 0;
  else if (tables.includes(localNameOf(receiver))) count = TABLE_METHODS.get(call.value) ?? ALL;
  const values = list?.children ?? [];
  const options = count > 0 ? namedByOptions(values.at(-1), call.value) : [];
  return [...values.slice(0, count), ...options]
    .flatMap((argument) => (argument?.type === "Array" ? argument.children : [argument]))
    .filter((node): node is PrismNode => node?.type === "String" && /^\w+$/.test(node.value));
}

function namedByOptions(hash: Child | undefined, method: string): Child[] {
  if (hash?.type !== "KeywordHash" && hash?.type !== "Hash") return [];
  return hash.children.flatMap((pair) => {
    const [key, value = null] = pair?.children ?? [];
    if (key?.type !== "Symbol") return [];
    if (key.value === "foreign_key" && /reference|belongs_to/.test(method)) {
      return namedByOptions(value, key.value);
    }
    // SQLite's adapter tells a foreign key's list of strings from one of symbols.
    const isKeyList = value?.type === "Array" && method.includes("foreign_key");
    return !isKeyList && OPTIONS.get(key.value)?.test(method) ? [value] : [];
  });
}

function localNameOf({ type, value }: PrismNode): string {
  if (type === "ItLocalVariableRead") return "it";
  return type === "LocalVariableRead" ? value.slice(0, value.indexOf(" ")) : "";
}

function byMethod(rows: [count: number, methods: string][]): Map<string, number> {
  return new Map(
    rows.flatMap(([count, methods]) => methods.split(" ").map((name) => [name, count])),
  );
}
