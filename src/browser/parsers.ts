import { startParsers } from "../format/parsers.js";
import { isTemplate } from "../syntax/ruby-files.js";
import { startScanner } from "../template/scanner.js";

let loading: Promise<void> | undefined;
let loadingScanner: Promise<void> | undefined;

/** Starts the parsers from the wasm files beside the bundle, and the scanner too for a template. */
export async function loadParsersFor(file: { path: string; isTemplate?: boolean }): Promise<void> {
  try {
    await (loading ??= start());
  } catch (error) {
    // The network may be back by the next call.
    loading = undefined;
    throw error;
  }
  if (!isTemplate(file)) return;
  const scanner = new URL("./tree-sitter-embedded_template.wasm", import.meta.url);
  await (loadingScanner ??= download(scanner).then(startScanner)).catch((error: unknown) => {
    loadingScanner = undefined;
    throw error;
  });
}

/** Each address is written out in the form by which a bundler finds the file and copies it. */
async function start(): Promise<void> {
  const [prism, runtime, grammar] = await Promise.all([
    download(new URL("./prism.wasm", import.meta.url)),
    download(new URL("./web-tree-sitter.wasm", import.meta.url)),
    download(new URL("./tree-sitter-ruby.wasm", import.meta.url)),
  ]);
  await startParsers({ prism, runtime, grammar });
}

async function download(url: URL): Promise<Uint8Array> {
  // Node, where a page's tests may run, cannot fetch a file. A bundler must not see the import.
  if (url.protocol === "file:") {
    const files = await import(["node", "fs/promises"].join(":"));
    return files.readFile(url);
  }
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} could not be loaded: status ${response.status}.`);
  return new Uint8Array(await response.arrayBuffer());
}
