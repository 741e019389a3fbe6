#!/usr/bin/env node
// Starts the built command, on the main thread and in workers. The command is two scripts with V8's
// bytecode beside them, which start far sooner than a graph of modules that are compiled each time.
import { createRequire, isBuiltin } from "node:module";
import type * as Entry from "./entry.js";

/** Set by the build. */
declare const COMMAND_SCRIPT: string;
declare const ENGINE_SCRIPT: string;

// `import` would evaluate every lazy export of these modules.
const require = createRequire(import.meta.url);
const { existsSync, readFileSync }: typeof import("node:fs") = require("node:fs");
const { Script }: typeof import("node:vm") = require("node:vm");

let engine: unknown;

function run(name: string): unknown {
  const source = new URL(`${name}.js`, import.meta.url);
  // V8 takes the bytecode of another patch release of Node, and then crashes, so the name must match.
  const bytecode = new URL(
    `${name}.${process.version}-${process.platform}-${process.arch}`,
    import.meta.url,
  );
  const script = new Script(readFileSync(source).toString("latin1"), {
    filename: source.href,
    cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
  });
  return script.runInThisContext()({
    require: load,
    moduleUrl: import.meta.url,
    importModule: async (id: string) => (id === "engine" || isBuiltin(id) ? load(id) : import(id)),
  });
}

function load(id: string): unknown {
  return id === "engine" ? (engine ??= run(ENGINE_SCRIPT)) : require(id);
}

await (run(COMMAND_SCRIPT) as typeof Entry).start();
