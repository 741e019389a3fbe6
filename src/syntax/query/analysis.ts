import type { Tree } from "../index.js";

/** Keeps what has been worked out about one file. A rule's context is one. */
export interface Analyses {
  /** Calls `analysis` once per file, however many ask. Pass a module-level function. */
  analyze: <T>(analysis: (tree: Tree) => T) => T;
}

export function analysesOf(tree: Tree): Analyses {
  const results = new Map<unknown, unknown>();
  const analyze = <T>(analysis: (tree: Tree) => T): T => {
    if (!results.has(analysis)) results.set(analysis, analysis(tree));
    return results.get(analysis) as T;
  };
  return { analyze };
}
