#!/usr/bin/env node
// Starts the built command, on the main thread and in workers. The command is one script with V8's
// bytecode beside it, which starts far sooner than a graph of modules that are compiled each time.
import { createRequire, isBuiltin } from "node:module";
import type * as Entry from "./entry.js";

/** Set by the build. */
declare const SCRIPT_NAME: string;

// `import` would evaluate every lazy export of these modules.
const require = createRequire(import.meta.url);
const { existsSync, readFileSync }: typeof import("node:fs") = require("node:fs");
const { Script }: typeof import("node:vm") = require("node:vm");

const source = new URL(`${SCRIPT_NAME}.js`, import.meta.url);
// V8 itself refuses the bytecode of another version, and then compiles the source.
const bytecode = new URL(`${SCRIPT_NAME}.${process.platform}-${process.arch}`, import.meta.url);
const script = new Script(readFileSync(source, "utf8"), {
  filename: source.href,
  cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
});

const entry: typeof Entry = script.runInThisContext()({
  require,
  moduleUrl: import.meta.url,
  importModule: async (name: string) => (isBuiltin(name) ? require(name) : import(name)),
});
await entry.start();
