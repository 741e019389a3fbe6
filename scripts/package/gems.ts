import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { bytecodeName } from "../../src/cli/bytecode/compile.js";
import { GEM_NAME } from "../../src/project/gem.js";
import { PACKAGE_NAME, VERSION } from "../../src/cli/version.js";
import { ROOT } from "../build/compile.js";
import type { Artefact, Order } from "./artefact.js";
import { fetchNode, NODE_BUILDS, type NodeBuild } from "./node-builds.js";

const MOST_BYTES = 60e6;
/** Windows finds `gem` only through a shell. */
const GEM_COMMAND = ["-rrubygems/gem_runner", "-e", "Gem::GemRunner.new.run(ARGV)", "--"];

/** The plain gem, and one for each platform, which carries Node. */
export const gems: Artefact = {
  whyUnavailable() {
    const hasRuby = spawnSync("ruby", [...GEM_COMMAND, "--version"]).status === 0;
    return hasRuby ? null : "There is no Ruby on the PATH.";
  },
  build(order) {
    const host = `${process.platform}-${process.arch}`;
    const nodes = NODE_BUILDS.filter((node) => order.allPlatforms || node.host === host);
    if (nodes.length === 0) console.error(`No gem carries a Node for ${host}.`);
    return [null, ...nodes].map((node) => buildGem(order, node));
  },
};

/** With no `node`, the plain gem. Gives its file. */
export function buildGem(
  { dist, destination }: Pick<Order, "dist" | "destination">,
  node: NodeBuild | null,
): string {
  const file = join(destination, `${GEM_NAME}-${VERSION}${node ? `-${node.platform}` : ""}.gem`);
  const stage = mkdtempSync(join(tmpdir(), "standard-gem-"));
  try {
    copySources(dist, stage, node !== null);
    if (node) fetchNode(node, join(stage, "libexec"));
    const env = { ...process.env, STANDARD_GEM_PLATFORM: node?.platform ?? "ruby" };
    const build = ["build", `${GEM_NAME}.gemspec`, "--output", file];
    execFileSync("ruby", [...GEM_COMMAND, ...build], { cwd: stage, env, stdio: "pipe" });
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
  if (statSync(file).size >= MOST_BYTES) {
    throw new Error(`${file} is not under ${MOST_BYTES / 1e6} MB.`);
  }
  return file;
}

/** The two packages lie as npm would install them, so that ours finds Prettier. */
function copySources(dist: string, stage: string, hasOwnNode: boolean): void {
  // The bytecode is for the Node that made it. Any other makes its own on its first run.
  const isForeign = (file: string): boolean => hasOwnNode && file.endsWith(bytecodeName(""));
  const filter = (file: string): boolean => !isForeign(file) && file !== join(dist, "browser.js");
  const copy = (from: string, to: string): void =>
    cpSync(from, join(stage, to), { recursive: true, dereference: true, filter });
  const ownPackage = `libexec/node_modules/${PACKAGE_NAME}`;
  const prettier = dirname(createRequire(import.meta.url).resolve("prettier/package.json"));
  copy(join(ROOT, "integrations/gem"), ".");
  copy(join(ROOT, "LICENSE"), "LICENSE");
  copy(join(ROOT, "package.json"), `${ownPackage}/package.json`);
  copy(dist, `${ownPackage}/dist`);
  copy(prettier, "libexec/node_modules/prettier");
}
