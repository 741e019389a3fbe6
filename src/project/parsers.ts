import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { startParsers } from "../format/parsers.js";
import { WASM_FILES } from "./wasm-files.js";

let loading: Promise<void> | undefined;

/** Starts the parsers from the wasm files on disk, once for each thread. */
export function loadParsers(): Promise<void> {
  return (loading ??= startParsers({
    prism: readWasm(WASM_FILES.prism),
    runtime: readWasm(WASM_FILES.runtime),
    grammar: readWasm(WASM_FILES.grammar),
  }));
}

/** The build has a copy beside the bundle; the source tree has the package that it comes from. */
function readWasm(specifier: string): Uint8Array<ArrayBuffer> {
  const copy = new URL(specifier.slice(specifier.lastIndexOf("/") + 1), import.meta.url);
  return readFileSync(existsSync(copy) ? copy : createRequire(import.meta.url).resolve(specifier));
}
