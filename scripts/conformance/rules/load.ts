import { existsSync, readdirSync } from "node:fs";
import { slugOf, type Rule } from "../../../src/lint/rule.js";

const RULES_FOLDER = new URL("../../../rules/", import.meta.url);

export interface RuleModule {
  default: Rule;
  /** A Metrics rule with another limit, so that the figures under its own can be compared too. */
  withLimit?: (limit: number) => Rule;
}

/** Imports the named rules and departments and nothing else; with no names, every rule. */
export async function loadRules(names: readonly string[]): Promise<RuleModule[]> {
  const paths = names.length > 0 ? names.flatMap(pathsOf) : departments().flatMap(filesIn);
  const modules = await Promise.all(
    [...new Set(paths)].map(
      (path): Promise<Partial<RuleModule>> => import(new URL(path, RULES_FOLDER).href),
    ),
  );
  return modules.filter((module): module is RuleModule => module.default !== undefined);
}

function pathsOf(name: string): string[] {
  const slug = slugOf(name);
  if (departments().includes(slug)) return filesIn(slug);
  if (existsSync(new URL(`${slug}.ts`, RULES_FOLDER))) return [`${slug}.ts`];
  throw new Error(`${name} is no rule or department: there is no rules/${slug}.ts.`);
}

function departments(): string[] {
  return readdirSync(RULES_FOLDER, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);
}

function filesIn(department: string): string[] {
  return readdirSync(new URL(department, RULES_FOLDER))
    .filter((name) => name.endsWith(".ts"))
    .map((name) => `${department}/${name}`);
}
