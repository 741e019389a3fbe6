import { chmodSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { WASM_FILES } from "../../src/pipeline/wasm-files.js";
import { digest, replaceFile } from "../../src/project/disk.js";
import { collectLicences } from "./licences.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

const ENTRY_POINTS = {
  index: "src/index.ts",
  standard: "src/cli/bin.ts",
  worker: "src/cli/check/worker.ts",
};

/** Bundled CommonJS libraries need a `require` for Node's own modules. */
const BANNER =
  'import { createRequire as makeRequire } from "node:module";\n' +
  "const require = makeRequire(import.meta.url);";

/** Stands in for the digest of the build, which is known only afterwards. */
const PLACEHOLDER = "digest-of-the-build";

/** The files of the built package by name, all in one folder. Only Prettier is left outside. */
export async function bundle(): Promise<Map<string, string | Buffer>> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: ENTRY_POINTS,
    outdir: "dist",
    write: false,
    metafile: true,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    external: ["prettier"],
    banner: { js: BANNER },
    define: { BUILD_DIGEST: JSON.stringify(PLACEHOLDER) },
    // Names stay, so that a stack trace in a bug report can be read.
    minifySyntax: true,
    legalComments: "none",
    logLevel: "warning",
  });

  const { resolve } = createRequire(import.meta.url);
  const wasmFiles = Object.values(WASM_FILES).map((specifier) => resolve(specifier));
  const wasm = wasmFiles.map((file) => [basename(file), readFileSync(file)] as const);
  const parts = [...outputFiles.map(({ hash }) => hash), ...wasm.map(([, bytes]) => digest(bytes))];
  const buildDigest = digest(parts.join());
  const sources = Object.keys(metafile.inputs).map((input) => join(ROOT, input));

  return new Map<string, string | Buffer>([
    ...wasm,
    ...outputFiles.map(
      ({ path, text }) => [basename(path), text.replaceAll(PLACEHOLDER, buildDigest)] as const,
    ),
    ["THIRD-PARTY-LICENSES.txt", collectLicences([...sources, ...wasmFiles])],
  ]);
}

/** Each file is swapped in whole, and the entry points last, so that the folder always runs. */
export function writeBundle(files: ReadonlyMap<string, string | Buffer>, directory: string): void {
  const rank = ([name]: [string, unknown]): number => Number(basename(name, ".js") in ENTRY_POINTS);
  for (const [name, content] of [...files].sort((a, b) => rank(a) - rank(b))) {
    const mode = name === "standard.js" ? 0o755 : 0o644;
    replaceFile(join(directory, name), content, (draft) => chmodSync(draft, mode));
  }
}
