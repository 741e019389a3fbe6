// Builds the command in the form that src/cli/launcher.ts starts.
import type { Plugin } from "esbuild";
import { bytecodeName, compileWhole } from "../../src/cli/bytecode/compile.js";
import { digest } from "../../src/project/disk.js";
import { compile, REQUIRE_BANNER } from "./compile.js";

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
  const executables = await Promise.all([
    compileExecutable("standard", "src/cli/launcher.ts", {
      COMMAND_SCRIPT: JSON.stringify(commandName),
      ENGINE_SCRIPT: JSON.stringify(engineName),
    }),
    compileExecutable("shared-name", "src/cli/shared-name.ts"),
  ]);
  return {
    files: [
      ...scriptFiles(commandName, command.body, buildDigest),
      ...scriptFiles(engineName, engine.body, buildDigest),
      ...executables.flat(),
    ],
    sources: [...command.sources, ...engine.sources],
  };
}

/**
 * A module that awaits the `start` of its entry. It gets Node's modules through `require`, as `import`
 * would evaluate every lazy export that they have.
 */
async function compileExecutable(
  name: string,
  entry: string,
  define: Record<string, string> = {},
): Promise<File[]> {
  const { outputs } = await compile({
    entryPoints: { [name]: entry },
    format: "iife",
    globalName: "entry",
    define: { ...define, "import.meta.url": "moduleUrl" },
    banner: { js: `${REQUIRE_BANNER}\nconst moduleUrl = import.meta.url;` },
    footer: { js: "await entry.start();" },
  });
  return [...outputs];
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
    [bytecodeName(name), compileWhole(name, script).createCachedData()],
  ];
}
