import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { replaceFile } from "../../src/project/disk.js";
import { WASM_FILES } from "../../src/project/wasm-files.js";
import { buildCommand, SIDE_MODULES } from "./command.js";
import { compile, compileForBrowser, REQUIRE_BANNER } from "./compile.js";
import { collectLicences } from "./licences.js";

export { ROOT } from "./compile.js";

const EXECUTABLES = ["standard.js", "shared-name.js"];
const ENTRY_FILES = ["index.js", "lsp.js", ...EXECUTABLES];

/** The files of the built package by name, all in one folder. */
export async function bundle(): Promise<Map<string, string | Buffer>> {
  const { resolve } = createRequire(import.meta.url);
  const wasmFiles = Object.values(WASM_FILES).map((specifier) => resolve(specifier));
  const wasm = new Map(wasmFiles.map((file) => [basename(file), readFileSync(file)]));
  const [modules, command, browser] = await Promise.all([
    compile({
      entryPoints: {
        index: "src/index.ts",
        "lsp-thread": "src/lsp/thread.ts",
        ...Object.fromEntries(SIDE_MODULES.map((module) => [module.out, module.in])),
      },
      format: "esm",
      splitting: true,
      banner: { js: REQUIRE_BANNER },
    }),
    buildCommand([...wasm.values()]),
    compileForBrowser({
      entryPoints: { browser: "src/browser/index.ts" },
      // web-tree-sitter imports these, but only where it finds itself on Node.
      external: ["fs/promises", "module"],
    }),
  ]);
  const licences = collectLicences([
    ...modules.sources,
    ...command.sources,
    ...browser.sources,
    ...wasmFiles,
  ]);
  return new Map([
    ...wasm,
    ...modules.outputs,
    ...command.files,
    ...browser.outputs,
    ["THIRD-PARTY-LICENSES.txt", licences],
  ]);
}

/** Each file is swapped in whole, and the entry points last, so that the folder always runs. */
export function writeBundle(files: ReadonlyMap<string, string | Buffer>, directory: string): void {
  const rank = ([name]: [string, unknown]): number => ENTRY_FILES.indexOf(name);
  for (const [name, content] of [...files].sort((a, b) => rank(a) - rank(b))) {
    const mode = EXECUTABLES.includes(name) ? 0o755 : 0o644;
    replaceFile(join(directory, name), content, { mode });
  }
}
