import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { loadPrism } from "../guard/index.js";
import { loadGrammar } from "../syntax/index.js";
import { WASM_FILES } from "./wasm-files.js";

let loading: Promise<void> | undefined;

/** Loads the wasm parsers, once for each thread. After it, parsing is synchronous. */
export function loadParsers(): Promise<void> {
  return (loading ??= load());
}

async function load(): Promise<void> {
  await Promise.all([
    loadPrism(readWasm(WASM_FILES.prism)),
    loadGrammar({ runtime: readWasm(WASM_FILES.runtime), grammar: readWasm(WASM_FILES.grammar) }),
  ]);
}

/** The build has a copy beside the bundle; the source tree has the package that it comes from. */
function readWasm(specifier: string): Uint8Array<ArrayBuffer> {
  const copy = new URL(specifier.slice(specifier.lastIndexOf("/") + 1), import.meta.url);
  return readFileSync(existsSync(copy) ? copy : createRequire(import.meta.url).resolve(specifier));
}
