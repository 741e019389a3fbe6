import type { Node } from "../syntax/index.js";
import { appliesTo, type Context, type Handler, type Rule } from "./rule.js";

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

/** What decides which rules run on a file. */
export type Place = Pick<Context, "path" | "rubyVersion" | "project" | "isTemplate">;

interface Tables {
  /** The rules that run only on some paths, or with some gems. */
  selective: Rule[];
  byPlace: Map<string, Dispatch>;
}

const known = new WeakMap<readonly Rule[], Tables>();

/** A project has few sorts of file, so the tables are built once for each array and sort. */
export function dispatchFor(rules: readonly Rule[], place: Place): Dispatch {
  const tables = known.get(rules) ?? {
    selective: rules.filter((rule) => rule.paths ?? rule.excludedPaths ?? rule.requires),
    byPlace: new Map<string, Dispatch>(),
  };
  known.set(rules, tables);
  const runs = (rule: Rule): boolean =>
    appliesTo(rule, place) && !(place.isTemplate && rule.inTemplates === "never");
  const key = [place.rubyVersion, place.isTemplate, ...tables.selective.map(runs)].join();
  const dispatch = tables.byPlace.get(key) ?? tabulate(rules.filter(runs));
  tables.byPlace.set(key, dispatch);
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
