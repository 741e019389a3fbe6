import {
  findAll,
  findOption,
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
    const name = literalText(call.arguments[0]);
    if (name === null) continue;
    if (call.method === "create_table") tables.set(name, tableOf(call));
    if (call.method === "add_index")
      tables.get(name)?.uniqueIndexes.push(...uniqueIndexOf(call, call.arguments[1]));
  }
  return tables;
}

function tableOf({ block }: Call): Table {
  const calls = statementsOf(block).filter((node) => node.kind === "call");
  const indexes = calls.filter(({ method }) => method === "index");
  const columns = calls.filter(({ method }) => method !== "index");
  return {
    columns: new Set(columns.flatMap((call) => literalText(call.arguments[0]) ?? [])),
    uniqueIndexes: indexes.flatMap((call) => uniqueIndexOf(call, call.arguments[0])),
  };
}

function uniqueIndexOf(call: Call, columns: Node | undefined): Table["uniqueIndexes"] {
  if (findOption(call, "unique")?.value.kind !== "true") return [];
  if (columns?.kind !== "array") return [literalText(columns) ?? ""];
  return [columns.elements.flatMap((column) => literalText(column) ?? [])];
}
