// A team's rule imports our package by name. The gem and a global install put it in no
// `node_modules` of the project, so there the name is made to mean the copy that is running.
import nodeModule from "node:module";

type Resolve = (specifier: string, context: unknown, next: Next) => unknown;
type Next = (specifier: string, context: unknown) => unknown;

let isLent = false;

/** It holds for this thread. Only the built package has a copy to lend. */
export function lendOwnPackage(name: string): void {
  if (isLent) return;
  isLent = true;
  const url = new URL("index.js", import.meta.url).href;
  // From Node 22.15. It needs no thread of its own, and serves `require` too.
  const { registerHooks } = nodeModule as { registerHooks?(hooks: { resolve: Resolve }): void };
  if (registerHooks) return registerHooks({ resolve: resolverOf(name, url) });
  const hooks = `export const resolve = (${resolverOf})(...${JSON.stringify([name, url])});`;
  nodeModule.register?.(`data:text/javascript,${encodeURIComponent(hooks)}`);
}

/** The loader's thread runs a copy, so it uses no import. */
function resolverOf(name: string, url: string): Resolve {
  return (specifier, context, next) =>
    specifier === name ? { url, shortCircuit: true } : next(specifier, context);
}
