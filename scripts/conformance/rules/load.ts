import { slugOf, type Rule } from "../../../src/lint/rule.js";
import { listRuleSlugs } from "../../generate-listing.js";
import { UsageError } from "../../usage-error.js";

const RULES_FOLDER = new URL("../../../rules/", import.meta.url);

export interface RuleModule {
  default: Rule;
  /** A Metrics rule with another limit, so that the figures under its own can be compared too. */
  withLimit?: (limit: number) => Rule;
}

/** Imports the named rules and departments and nothing else; with no names, every rule. */
export async function loadRules(names: readonly string[]): Promise<RuleModule[]> {
  const slugs = names.length > 0 ? [...new Set(names.flatMap(slugsOf))] : listRuleSlugs();
  return Promise.all(
    slugs.map((slug): Promise<RuleModule> => import(new URL(`${slug}.ts`, RULES_FOLDER).href)),
  );
}

function slugsOf(name: string): string[] {
  const wanted = slugOf(name);
  const slugs = listRuleSlugs().filter((slug) => slug === wanted || slug.startsWith(`${wanted}/`));
  if (slugs.length > 0) return slugs;
  throw new UsageError(`${name} is no rule or department: there is no rules/${wanted}.ts.`);
}
