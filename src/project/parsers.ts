import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { startParsers } from "../format/parsers.js";
import { isTemplate } from "../syntax/ruby-files.js";
import { startScanner } from "../template/scanner.js";
import { UserError } from "./errors.js";
import { WASM_FILES } from "./wasm-files.js";

let loading: Promise<void> | undefined;
let loadingScanner: Promise<void> | undefined;

/** Starts the parsers from the wasm files on disk, once for each thread. */
export function loadParsers(): Promise<void> {
  return (loading ??= startParsers({
    prism: readWasm(WASM_FILES.prism),
    runtime: readWasm(WASM_FILES.runtime),
    grammar: readWasm(WASM_FILES.grammar),
  }).catch(explainLackOfMemory));
}

function explainLackOfMemory(cause: unknown): never {
  if (!(cause instanceof RangeError && /allocate (Wasm )?memory/.test(cause.message))) throw cause;
  throw new UserError(
    "The parsers are WebAssembly, for which Node reserves about 25 GB of address space, though it uses little of it. That was refused. Raise `ulimit -v`, or set NODE_OPTIONS=--disable-wasm-trap-handler (Node 20.15 or later).",
    { cause },
  );
}

/** The parsers, and the scanner too if they are to read an ERB template. */
export function loadParsersFor(file: { path: string; isTemplate?: boolean }): Promise<void> {
  if (!isTemplate(file)) return loadParsers();
  return (loadingScanner ??= loadParsers().then(() => startScanner(readWasm(WASM_FILES.scanner))));
}

/** The build has a copy beside the bundle; the source tree has the package that it comes from. */
function readWasm(specifier: string): Uint8Array<ArrayBuffer> {
  const copy = new URL(specifier.slice(specifier.lastIndexOf("/") + 1), import.meta.url);
  return readFileSync(existsSync(copy) ? copy : createRequire(import.meta.url).resolve(specifier));
}
