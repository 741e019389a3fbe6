#!/usr/bin/env node
// Starts the built command, on the main thread and in workers. The command is two scripts with V8's
// bytecode, which start far sooner than a graph of modules that are compiled each time.
import { createRequire, isBuiltin } from "node:module";
import { loadScript } from "./bytecode/load.js";
import type * as Entry from "./entry.js";

/** Set by the build. */
declare const COMMAND_SCRIPT: string;
declare const ENGINE_SCRIPT: string;

const require = createRequire(import.meta.url);

let engine: unknown;

function run(name: string): unknown {
  return loadScript(name, import.meta.url).runInThisContext()({
    require: load,
    moduleUrl: import.meta.url,
    importModule: async (id: string) => (id === "engine" || isBuiltin(id) ? load(id) : import(id)),
  });
}

function load(id: string): unknown {
  return id === "engine" ? (engine ??= run(ENGINE_SCRIPT)) : require(id);
}

export function start(): Promise<void> {
  return (run(COMMAND_SCRIPT) as typeof Entry).start();
}
