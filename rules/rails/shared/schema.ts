import {
  findAll,
  findOption,
  isString,
  literalText,
  statementsOf,
  type ProjectFiles,
} from "../../../src/lint/index.js";
import {
  GrammarError,
  LimitError,
  parse,
  type Call,
  type Node,
} from "../../../src/syntax/index.js";

export interface Table {
  columns: Set<string>;
  /** Each is a list of columns, or an SQL expression. */
  uniqueIndexes: (string[] | string)[];
}

export type Schema = ReadonlyMap<string, Table>;

/** The tables in `db/schema.rb`; none if it cannot be parsed. For `project.analyze`. */
export function readSchema(files: ProjectFiles): Schema {
  return tablesOf(callsIn(files.read("db/schema.rb") ?? ""));
}

function callsIn(text: string): Call[] {
  try {
    return findAll(parse(text.replaceAll("\r\n", "\n")).program, ["call"]);
  } catch (error) {
    if (error instanceof GrammarError || error instanceof LimitError) return [];
    throw error;
  }
}

function tablesOf(calls: readonly Call[]): Schema {
  const tables = new Map<string, Table>();
  for (const call of calls) {
    const name = nameGivenTo(call);
    if (name !== null && call.method === "create_table" && !tables.has(name))
      tables.set(name, tableOf(call));
  }
  for (const call of calls.filter(({ method }) => method === "add_index"))
    tables
      .get(nameGivenTo(call) ?? "")
      ?.uniqueIndexes.push(...uniqueIndexOf(call, call.arguments[1]));
  return tables;
}

/** Rails dumps names as strings, and the cops know of no table or column that is named otherwise. */
function nameGivenTo({ arguments: [name] }: Call): string | null {
  return isString(name) ? literalText(name) : null;
}

function tableOf({ block }: Call): Table {
  const calls = statementsOf(block).filter((node) => node.kind === "call");
  const indexes = calls.filter(({ method }) => method === "index");
  const columns = calls.filter(({ method }) => method !== "index");
  return {
    columns: new Set(columns.flatMap((call) => nameGivenTo(call) ?? [])),
    uniqueIndexes: indexes.flatMap((call) => uniqueIndexOf(call, call.arguments[0])),
  };
}

function uniqueIndexOf(call: Call, columns: Node | undefined): Table["uniqueIndexes"] {
  // Rails dumps the option only where it is true.
  if (!findOption(call, "unique")) return [];
  if (columns?.kind !== "array") return [literalText(columns) ?? ""];
  return [columns.elements.flatMap((column) => literalText(column) ?? [])];
}
