import type { Node } from "../syntax/index.js";
import type { Handler, Rule } from "./rule.js";

export interface Listener {
  /** The rule's place in its selection. */
  index: number;
  rule: Rule;
  handler: Handler<Node>;
}

export interface Dispatch {
  byKind: Map<string, Listener[]>;
  byMethod: Map<string, Listener[]>;
}

const known = new WeakMap<readonly Rule[], Dispatch>();

/** The tables are built once for each array of rules. */
export function dispatchFor(rules: readonly Rule[]): Dispatch {
  let dispatch = known.get(rules);
  if (!dispatch) {
    dispatch = { byKind: tabulate(rules, "nodes"), byMethod: tabulate(rules, "calls") };
    known.set(rules, dispatch);
  }
  return dispatch;
}

function tabulate(rules: readonly Rule[], field: "nodes" | "calls"): Map<string, Listener[]> {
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
