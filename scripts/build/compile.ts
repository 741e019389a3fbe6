import { build, type BuildOptions, type Plugin } from "esbuild";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Bundled CommonJS libraries need a `require` for Node's own modules. */
export const REQUIRE_BANNER =
  'import { createRequire as makeRequire } from "node:module";\n' +
  "const require = makeRequire(import.meta.url);";

export interface Compiled {
  /** The text of each output, by its name. */
  outputs: Map<string, string>;
  /** The files that went into them. */
  sources: string[];
}

/** `prettier/doc` is bundled: it starts sooner, and prints the same under any version of Prettier. */
const leaveOutPrettier: Plugin = {
  name: "leave-out-prettier",
  setup(build) {
    build.onResolve({ filter: /^prettier$/ }, ({ path }) => ({ path, external: true }));
  },
};

/** Bundles for Node, in memory. Only Prettier is left outside. */
export async function compile(options: BuildOptions): Promise<Compiled> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    outdir: "dist",
    bundle: true,
    platform: "node",
    target: "node20",
    // Names stay, so that a stack trace in a bug report can be read.
    minifySyntax: true,
    legalComments: "none",
    logLevel: "warning",
    ...options,
    plugins: [leaveOutPrettier, ...(options.plugins ?? [])],
    write: false,
    metafile: true,
  });
  return {
    outputs: new Map(outputFiles.map(({ path, text }) => [basename(path), text])),
    sources: Object.keys(metafile.inputs).map((input) => join(ROOT, input)),
  };
}

/** Bundles modules that a page loads, where size counts for more than a readable stack trace. */
export function compileForBrowser(options: BuildOptions): Promise<Compiled> {
  return compile({
    platform: "browser",
    target: "es2023",
    format: "esm",
    minify: true,
    ...options,
  });
}
