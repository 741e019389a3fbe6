import { closeSync, openSync, readSync, statSync, type Dirent } from "node:fs";
import { basename, extname, resolve } from "node:path";
import picomatch from "picomatch/posix.js";
import {
  isTemplate,
  RUBY_EXTENSIONS,
  RUBY_FILE_NAMES,
  RUBY_INTERPRETERS,
  RUBY_NAME_ENDINGS,
} from "../syntax/ruby-files.js";
import { errorCode } from "./errors.js";
import { shellGlob } from "./globs.js";
import { pathFrom, withSeparator } from "./paths.js";
import type { Workspace } from "./workspace.js";

export interface SearchOptions {
  cwd: string;
  /** A file that is named is checked even if it is ignored, unless this is set. */
  forceExclusion: boolean;
  /** Hears of each path that cannot be read. The search goes on. */
  onError(path: string, error: unknown): void;
}

const SHEBANG = new RegExp(`^#!.*\\b(${RUBY_INTERPRETERS.join("|")})[\\d.]*(\\s|$)`);

/** The Ruby files at or under the given paths or globs, each once, in a fixed order. */
export async function findFiles(
  paths: readonly string[],
  workspace: Workspace,
  options: SearchOptions,
): Promise<string[]> {
  const found = new Set<string>();
  for (const path of paths) {
    for (const file of await expand(path, workspace, options)) found.add(file);
  }
  return [...found];
}

/** By its name, or by its shebang when it has no extension. A template counts. */
export function isRubyFile(file: string, startOf = readStart): boolean {
  if (file.endsWith(".rb")) return true;
  const name = basename(file);
  const extension = extname(name);
  if (RUBY_EXTENSIONS.includes(extension) || RUBY_FILE_NAMES.includes(name)) return true;
  if (isTemplate({ path: name })) return true;
  if (RUBY_NAME_ENDINGS.some((ending) => name.endsWith(ending))) return true;
  return extension === "" && SHEBANG.test(startOf(file));
}

/** Whether a search takes files of this type. */
export async function isRecognized(
  file: string,
  { exclusions }: Workspace,
  startOf = readStart,
): Promise<boolean> {
  return isRubyFile(file, startOf) && !(await exclusions.isUnwantedTemplate(file));
}

async function expand(
  path: string,
  workspace: Workspace,
  options: SearchOptions,
): Promise<string[]> {
  const absolute = resolve(options.cwd, path);
  let isDirectory: boolean;
  try {
    isDirectory = statSync(absolute).isDirectory();
  } catch (error) {
    const matches = await expandGlob(path, workspace, options);
    if (matches.length === 0) options.onError(absolute, error);
    return matches;
  }
  if (isDirectory) return walk(absolute, workspace, options);
  return options.forceExclusion && (await workspace.excludes(absolute)) ? [] : [absolute];
}

async function expandGlob(
  pattern: string,
  workspace: Workspace,
  options: SearchOptions,
): Promise<string[]> {
  const { base, glob, isGlob } = picomatch.scan(pattern);
  if (!isGlob) return [];
  const start = resolve(options.cwd, base);
  const matches = shellGlob(glob);
  const files = await walk(
    start,
    workspace,
    { ...options, onError() {} },
    isTemplate({ path: pattern }),
  );
  return files.filter((file) => matches(pathFrom(start, file)));
}

/** Like git, it does not follow links to directories. */
async function walk(
  start: string,
  workspace: Workspace,
  options: SearchOptions,
  namesTemplates = false,
): Promise<string[]> {
  const files: string[] = [];
  const { directories, exclusions } = workspace;

  async function visit(directory: string): Promise<void> {
    const { entries, error } = directories.list(directory);
    if (error) return options.onError(directory, error);
    if (directory === start || entries.has(".git")) exclusions.prepareSearch(directory);
    const prefix = withSeparator(directory);
    for (const [name, entry] of entries) {
      const path = prefix + name;
      if (entry.isDirectory()) {
        if (!(await exclusions.skipsAllIn(path))) await visit(path);
      } else if (leadsToFile(entry, path) && isRubyFile(path)) {
        const question = { from: directory, isNamed: namesTemplates };
        if (!(await exclusions.whySkipped(path, question))) files.push(path);
      }
    }
  }

  await visit(start);
  return files.sort();
}

/** A link that cannot be followed counts unless it merely dangles, so that a loop is reported. */
function leadsToFile(entry: Dirent, path: string): boolean {
  if (!entry.isSymbolicLink()) return entry.isFile();
  try {
    return statSync(path).isFile();
  } catch (error) {
    return errorCode(error) !== "ENOENT";
  }
}

function readStart(file: string): string {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, "r");
    const start = Buffer.alloc(160);
    return start.toString("latin1", 0, readSync(descriptor, start));
  } catch {
    return "";
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
