// Which copy of the server an editor's extension starts for a project: the project's own where it
// has one, so that the editor and CI agree.
import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { GEM_LOCKFILES, lockedVersions } from "../lint/facts/gems.js";
import { parentInRepository } from "../project/directories.js";
import { readOptional } from "../project/disk.js";
import { causeOf, errorCode } from "../project/errors.js";
import { GEM_NAME } from "../project/gem.js";

const PACKAGE_FOLDER = join("node_modules", manifest.name);
const BUNDLER_PATIENCE_MILLISECONDS = 20_000;

/** A project's wish for a copy, which may not be installed. */
export interface Dependency {
  kind: "npm" | "gem";
  directory: string;
}

/** The script to run with `--lsp`, or why there is none. */
export type Copy = { script: string } | { obstacle: string };

/** The nearest at or above `directory`, within its repository. This only reads files. */
export function findDependency(directory: string): Dependency | null {
  const kind = kindIn(directory);
  if (kind) return { kind, directory };
  const parent = parentInRepository(directory);
  return parent ? findDependency(parent) : null;
}

/** Bundler runs the Gemfile, and the copy is code too, so an untrusted project has none. */
export async function locateCopy(
  { kind, directory }: Dependency,
  { untrusted, env }: { untrusted: boolean; env: NodeJS.ProcessEnv },
): Promise<Copy> {
  if (untrusted) return { obstacle: "The project's copy is not run in an untrusted workspace." };
  try {
    const folder =
      kind === "npm"
        ? findPackage(directory)
        : join(await findGem(directory, env), "libexec", PACKAGE_FOLDER);
    return { script: scriptOf(folder) };
  } catch (error) {
    return { obstacle: `The project's copy in ${directory} cannot be used: ${causeOf(error)}` };
  }
}

/** An installed package goes first, as it is found without Ruby. */
function kindIn(directory: string): Dependency["kind"] | null {
  const read = (name: string): string | null => readOptional(join(directory, name));
  if (existsSync(join(directory, PACKAGE_FOLDER))) return "npm";
  if (GEM_LOCKFILES.some((name) => lockedVersions(read(name)).has(GEM_NAME))) return "gem";
  return new RegExp(`"${manifest.name}"\\s*:`).test(read("package.json") ?? "") ? "npm" : null;
}

/** A workspace of npm's or Yarn's keeps its packages at the top. */
function findPackage(directory: string): string {
  const folder = join(directory, PACKAGE_FOLDER);
  if (existsSync(folder)) return folder;
  const parent = parentInRepository(directory);
  if (!parent) throw new Error("It is not installed in node_modules.");
  return findPackage(parent);
}

function findGem(cwd: string, env: NodeJS.ProcessEnv): Promise<string> {
  // On Windows, `bundle` is a batch file.
  const shell = process.platform === "win32";
  const options = { cwd, env, shell, timeout: BUNDLER_PATIENCE_MILLISECONDS };
  return new Promise((resolve, reject) => {
    execFile("bundle", ["info", "--path", GEM_NAME], options, (error, stdout, stderr) => {
      // A Gemfile may print something first.
      if (!error) return resolve(stdout.trim().split(/\r?\n/).at(-1) ?? "");
      const said = stderr.trim().split("\n")[0] || "It failed, or took too long.";
      const isMissing = errorCode(error) === "ENOENT";
      reject(new Error(isMissing ? "There is no `bundle` on the PATH." : `Bundler: ${said}`));
    });
  });
}

/** Where a release has both commands, `standard` may hand over to StandardJS. */
function scriptOf(folder: string): string {
  const { bin } = JSON.parse(readOptional(join(folder, "package.json")) ?? "{}");
  const script: unknown = bin?.["standard-ruby"] ?? bin?.standard;
  if (typeof script === "string" && existsSync(join(folder, script))) return join(folder, script);
  throw new Error(`${folder} holds no built command.`);
}
