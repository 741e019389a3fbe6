// Builds the command in the form that src/cli/launcher.ts starts.
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import type { Plugin } from "esbuild";
import { digest } from "../../src/project/disk.js";
import { compile } from "./compile.js";

/** Large and seldom needed, so the script imports them from the modules that are built beside it. */
export const SIDE_MODULES = [
  { in: "src/lsp/index.ts", out: "lsp", importedAs: /\/lsp\/index\.js$/ },
  { in: "iconv-lite", out: "iconv", importedAs: /^iconv-lite$/ },
];

const leaveOutSideModules: Plugin = {
  name: "leave-out-side-modules",
  setup(build) {
    for (const { out, importedAs } of SIDE_MODULES) {
      build.onResolve({ filter: importedAs }, () => ({ path: `./${out}.js`, external: true }));
    }
  },
};

/** `assets` are the other files that results depend on: the cache must not outlive any of them. */
export async function buildCommand(
  assets: readonly Buffer[],
): Promise<{ files: [string, string | Buffer][]; sources: string[] }> {
  const { outputs, sources } = await compile({
    entryPoints: ["src/cli/entry.ts"],
    format: "iife",
    globalName: "entry",
    // Without its comments the script is ASCII, which V8 reads faster and keeps in half the room.
    minifyWhitespace: true,
    lineLimit: 200,
    define: { "import.meta.url": "moduleUrl" },
    plugins: [leaveOutSideModules],
  });
  // A script that is run from bytecode has no `import()` of its own.
  const body = [...outputs.values()].join("").replace(/(?<![\w.$])import\(/g, "importModule(");
  const buildDigest = digest([body, ...assets].map(digest).join());
  const script = `"use strict";
(function ({ require, moduleUrl, importModule }) {
const BUILD_DIGEST = "${buildDigest}";
${body}
return entry;
})`;

  // V8 matches bytecode to its source by length alone, so the two share a name that is their own.
  const name = `command-${buildDigest.slice(0, 8)}`;
  const launcher = await compile({
    entryPoints: { standard: "src/cli/launcher.ts" },
    format: "esm",
    define: { SCRIPT_NAME: JSON.stringify(name) },
  });
  return {
    files: [
      [`${name}.js`, script],
      [`${name}.${process.platform}-${process.arch}`, bytecodeOf(script, `${name}.js`)],
      ...launcher.outputs,
    ],
    sources,
  };
}

/** Of every function, and not only of those that run first. */
function bytecodeOf(source: string, filename: string): Buffer {
  setFlagsFromString("--no-lazy");
  const script = new Script(source, { filename });
  // The bytecode is valid only under the flags that hold when it is taken.
  setFlagsFromString("--lazy");
  return script.createCachedData();
}
