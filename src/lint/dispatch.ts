import type { Node } from "../syntax/index.js";
import { isConditional, type Handler, type Rule } from "./rule.js";

export interface Listener {
  /** The rule's place among the table's `rules`. */
  index: number;
  rule: Rule;
  handler: Handler<Node>;
}

/** The rules that run on some file, and their handlers by what they wait for. */
export interface Dispatch {
  rules: readonly Rule[];
  byKind: Map<string, Listener[]>;
  byMethod: Map<string, Listener[]>;
  forFile: Listener[];
}

interface Tables {
  /** The rules that run on some files and not on others. */
  conditional: Rule[];
  /** By which of those run. */
  byChoice: Map<string, Dispatch>;
}

const known = new WeakMap<readonly Rule[], Tables>();

/** A project has few kinds of file, so the tables are built once for each array and kind. */
export function dispatchFor(rules: readonly Rule[], runs: (rule: Rule) => boolean): Dispatch {
  const tables = known.get(rules) ?? {
    conditional: rules.filter(isConditional),
    byChoice: new Map<string, Dispatch>(),
  };
  known.set(rules, tables);
  const key = tables.conditional.map((rule) => (runs(rule) ? "+" : "-")).join("");
  const dispatch = tables.byChoice.get(key) ?? tabulate(rules.filter(runs));
  tables.byChoice.set(key, dispatch);
  return dispatch;
}

function tabulate(rules: readonly Rule[]): Dispatch {
  const forFile = rules.flatMap((rule, index): Listener[] =>
    rule.file ? [{ index, rule, handler: (_, context) => rule.file?.(context) }] : [],
  );
  return { rules, byKind: tableOf(rules, "nodes"), byMethod: tableOf(rules, "calls"), forFile };
}

function tableOf(rules: readonly Rule[], field: "nodes" | "calls"): Map<string, Listener[]> {
  const table = new Map<string, Listener[]>();
  for (const [index, rule] of rules.entries()) {
    // The key that a handler is filed under guarantees it the kind of node that it asks for.
    const handlers = Object.entries(rule[field] ?? {}) as [string, Handler<Node>][];
    for (const [key, handler] of handlers) {
      const listeners = table.get(key) ?? [];
      listeners.push({ index, rule, handler });
      table.set(key, listeners);
    }
  }
  return table;
}
