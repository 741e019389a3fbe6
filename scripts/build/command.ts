// Builds the command in the form that src/cli/launcher.ts starts.
import type { Plugin } from "esbuild";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { digest } from "../../src/project/disk.js";
import { compile } from "./compile.js";

/** Large and seldom needed, so the script imports them from the modules that are built beside it. */
export const SIDE_MODULES = [
  { in: "src/lsp/index.ts", out: "lsp", importedAs: /\/lsp\/index\.js$/ },
  { in: "iconv-lite", out: "iconv", importedAs: /^iconv-lite$/ },
];

const leaveOutOtherParts: Plugin = {
  name: "leave-out-other-parts",
  setup(build) {
    for (const { out, importedAs } of SIDE_MODULES) {
      build.onResolve({ filter: importedAs }, () => ({ path: `./${out}.js`, external: true }));
    }
    build.onResolve({ filter: /\/(engine|check\/catalogue|check\/rule-names)\.js$/ }, () => ({
      path: "engine",
      external: true,
    }));
  },
};

type File = [name: string, content: string | Buffer];

/** `assets` are the other files that results depend on: the cache must not outlive any of them. */
export async function buildCommand(
  assets: readonly Buffer[],
): Promise<{ files: File[]; sources: string[] }> {
  const [command, engine] = await Promise.all([
    compileScript("src/cli/entry.ts", [leaveOutOtherParts]),
    compileScript("src/batch/engine.ts", []),
  ]);
  const buildDigest = digest([command.body, engine.body, ...assets].map(digest).join());
  // V8 matches bytecode to its source by length alone, so the two share a name that is their own.
  const commandName = `command-${buildDigest.slice(0, 8)}`;
  const engineName = `engine-${buildDigest.slice(0, 8)}`;
  const launcher = await compile({
    entryPoints: { standard: "src/cli/launcher.ts" },
    format: "esm",
    define: {
      COMMAND_SCRIPT: JSON.stringify(commandName),
      ENGINE_SCRIPT: JSON.stringify(engineName),
    },
  });
  return {
    files: [
      ...scriptFiles(commandName, command.body, buildDigest),
      ...scriptFiles(engineName, engine.body, buildDigest),
      ...launcher.outputs,
    ],
    sources: [...command.sources, ...engine.sources],
  };
}

async function compileScript(
  entry: string,
  plugins: Plugin[],
): Promise<{ body: string; sources: string[] }> {
  const { outputs, sources } = await compile({
    entryPoints: [entry],
    format: "iife",
    globalName: "entry",
    // Without its comments the script is ASCII, which the launcher counts on to read it quickly.
    minifyWhitespace: true,
    lineLimit: 200,
    define: { "import.meta.url": "moduleUrl" },
    plugins,
  });
  // A script that is run from bytecode has no `import()` of its own.
  const body = [...outputs.values()].join("").replace(/(?<![\w.$])import\(/g, "importModule(");
  if (Buffer.byteLength(body) !== body.length)
    throw new Error(`The script of ${entry} is not ASCII.`);
  return { body, sources };
}

function scriptFiles(name: string, body: string, buildDigest: string): File[] {
  const script = `"use strict";
(function ({ require, moduleUrl, importModule }) {
const BUILD_DIGEST = "${buildDigest}";
${body}
return entry;
})`;
  return [
    [`${name}.js`, script],
    [
      `${name}.${process.version}-${process.platform}-${process.arch}`,
      bytecodeOf(script, `${name}.js`),
    ],
  ];
}

/** Of every function, and not only of those that run first. */
function bytecodeOf(source: string, filename: string): Buffer {
  setFlagsFromString("--no-lazy");
  const script = new Script(source, { filename });
  // The bytecode is valid only under the flags that hold when it is taken.
  setFlagsFromString("--lazy");
  return script.createCachedData();
}
