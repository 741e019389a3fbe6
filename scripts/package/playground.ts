import type { Plugin } from "esbuild";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compileForBrowser, ROOT } from "../build/compile.js";
import { collectLicences } from "../build/licences.js";
import type { Artefact, Order } from "./artefact.js";

const SOURCE = join(ROOT, "integrations/playground");
const LICENCES = "THIRD-PARTY-LICENSES.txt";

/** The page runs the package's own file, and not a second build of it. */
const useBuiltPackage: Plugin = {
  name: "use-built-package",
  setup(build) {
    build.onResolve({ filter: /^prettier-plugin-standard-ruby\/browser$/ }, () => ({
      path: "./browser.js",
      external: true,
    }));
  },
};

/** A static page, for any folder of any web server. */
export const playground: Artefact = {
  build: async (order) => [join(await buildPlayground(order), "index.html")],
};

/** Gives its folder. */
export async function buildPlayground({
  dist,
  destination,
}: Pick<Order, "dist" | "destination">): Promise<string> {
  const folder = join(destination, "playground");
  const { outputs, sources } = await compileForBrowser({
    entryPoints: ["page.ts", "worker.ts", "style.css"].map((name) => join(SOURCE, name)),
    plugins: [useBuiltPackage],
  });
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of outputs) writeFileSync(join(folder, name), text);
  for (const name of readdirSync(dist).filter((one) => /^browser\.js$|\.wasm$/.test(one))) {
    copyFileSync(join(dist, name), join(folder, name));
  }
  copyFileSync(join(SOURCE, "index.html"), join(folder, "index.html"));
  const licences = [join(ROOT, "LICENSE"), join(dist, LICENCES)].map((file) =>
    readFileSync(file, "utf8"),
  );
  writeFileSync(join(folder, LICENCES), [...licences, collectLicences(sources)].join("\n"));
  return folder;
}
