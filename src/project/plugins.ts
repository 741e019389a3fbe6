import { createRequire } from "node:module";
import { dirname, isAbsolute, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import manifest from "../../package.json" with { type: "json" };
import type { Rule } from "../lint/rule.js";
import { digest, readOptional } from "./disk.js";
import { causeOf, errorCode, UserError } from "./errors.js";
import { lendOwnPackage } from "./own-package.js";

/** A module of a team's own rules. */
export interface Plugin {
  file: string;
  /** Changes with the module and with the files that it imports by path. */
  digest: string;
}

const SCRIPT = /\.[cm]?[jt]s$/;
const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'](\.\.?\/[^"']+)["']/g;

export function isScript(name: string): boolean {
  return SCRIPT.test(name);
}

/** Null when the name is no module's, and so is taken to be a Ruby gem's. */
export function findPlugin(
  name: string,
  configFile: string,
  onUse?: (file: string) => void,
): Plugin | null {
  const isPath = name.startsWith(".") || isAbsolute(name) || SCRIPT.test(name);
  const file =
    (isPath && resolveModule(resolve(dirname(configFile), name), configFile)) ||
    resolveModule(name, configFile);
  if (file) {
    const sources = sourcesOf(file);
    for (const source of sources.keys()) onUse?.(source);
    return { file, digest: digest([...sources.values()].join("\0")) };
  }
  if (isPath) onUse?.(resolve(dirname(configFile), name));
  if (!(isPath || name.startsWith("@")) || name.endsWith(".rb")) return null;
  throw new UserError(`${configFile}: The plugin ${name} was not found.`);
}

/** Every export counts that is a rule or a list of rules. */
export async function loadRules(plugins: readonly Plugin[]): Promise<Rule[]> {
  const { allRules } = await import("../check/catalogue.js");
  const rules = new Set<Rule>();
  for (const plugin of plugins) {
    try {
      if (lacksOwnPackage(plugin)) lendOwnPackage(manifest.name);
      // With the digest in its address, an edited module is loaded anew.
      const exports: object = await import(`${pathToFileURL(plugin.file)}?${plugin.digest}`);
      const exported = Object.values(exports).flat().filter(looksLikeRule);
      if (exported.length === 0) throw new UserError("It exports no rule made with `defineRule`.");
      for (const rule of exported) rules.add(rule);
      allRules([...rules]);
    } catch (error) {
      throw new UserError(`${plugin.file}: ${whyNotLoaded(plugin, error)}`);
    }
  }
  return [...rules];
}

function lacksOwnPackage({ file }: Plugin): boolean {
  return [...sourcesOf(file)].some(
    ([source, text]) => text.includes(manifest.name) && !resolveModule(manifest.name, source),
  );
}

function whyNotLoaded({ file }: Plugin, error: unknown): string {
  return errorCode(error) === "ERR_UNKNOWN_FILE_EXTENSION" && /\.[cm]?ts$/.test(file)
    ? "This Node cannot load TypeScript. Use Node 22.18 or later, or list the compiled file."
    : causeOf(error);
}

function looksLikeRule(value: unknown): value is Rule {
  return typeof value === "object" && value !== null && "name" in value;
}

function resolveModule(specifier: string, from: string): string | null {
  try {
    const file = createRequire(from).resolve(specifier);
    return isAbsolute(file) ? file : null;
  } catch (error) {
    if (errorCode(error) === "MODULE_NOT_FOUND") return null;
    throw new UserError(`${from}: Cannot load ${specifier}: ${causeOf(error)}`);
  }
}

/** The text of a module and of all that it imports by path, by file. A missing file has none. */
export function sourcesOf(file: string, sources = new Map<string, string>()): Map<string, string> {
  const text = readOptional(file) ?? "";
  sources.set(file, text);
  for (const [, specifier = ""] of text.matchAll(RELATIVE_IMPORT)) {
    const imported = resolveModule(specifier, file) ?? resolve(dirname(file), specifier);
    if (!sources.has(imported)) sourcesOf(imported, sources);
  }
  return sources;
}
