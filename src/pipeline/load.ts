import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { loadGrammar } from "../syntax/index.js";

let loading: Promise<void> | undefined;

/** Loads the wasm parsers, once. After it, parsing is synchronous. */
export function loadParsers(): Promise<void> {
  return (loading ??= load());
}

async function load(): Promise<void> {
  const [runtime, grammar] = await Promise.all([
    readWasm("web-tree-sitter/web-tree-sitter.wasm"),
    readWasm("tree-sitter-ruby/tree-sitter-ruby.wasm"),
  ]);
  await loadGrammar({ runtime, grammar });
}

function readWasm(specifier: string): Promise<Uint8Array<ArrayBuffer>> {
  return readFile(createRequire(import.meta.url).resolve(specifier));
}
