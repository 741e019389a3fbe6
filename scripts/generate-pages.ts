import { explainRule } from "../src/lint/explain.js";
import { departmentOf, slugOf, type Rule } from "../src/lint/rule.js";

/** The pages of docs/rules/, by path: one for each rule, and an index. */
export function renderPages(
  rules: readonly Rule[],
  printerCops: Readonly<Record<string, string>>,
): Map<string, string> {
  const departments = new Set(rules.map(({ name }) => departmentOf(name)));
  const ruleNames = new Set(rules.map(({ name }) => name));
  const cops = Object.entries(printerCops).sort();
  const index = [
    "# Rules",
    "`npm run generate -- --docs` writes these pages from the rules. `standard --explain Rule/Name` prints the same text. [Linting](../linting.md) explains tiers and fixes.",
    ...Array.from(departments, (department) => renderDepartment(department, rules)),
    "## Cops that the printer decides",
    "Formatting settles these, so they have no rule.",
    table(
      ["Cop", "Reason"],
      cops.filter(([name]) => !ruleNames.has(name)),
    ),
    "## Cops that the printer decides in part",
    "A rule of the same name reports what formatting leaves.",
    table(
      ["Cop", "Reason"],
      cops.filter(([name]) => ruleNames.has(name)).map(([name, reason]) => [linkTo(name), reason]),
    ),
  ];
  return new Map([
    ["README.md", `${index.join("\n\n")}\n`],
    ...rules.map((rule) => [pathOf(rule.name), explainRule(rule)] as const),
  ]);
}

function renderDepartment(department: string, rules: readonly Rule[]): string {
  const rows = rules
    .filter(({ name }) => departmentOf(name) === department)
    .map((rule) => [linkTo(rule.name), tierOf(rule), rule.fix ?? "none"]);
  return `## ${department}\n\n${table(["Rule", "Tier", "Fix"], rows)}`;
}

function tierOf({ tier, plugin }: Rule): string {
  return plugin ? `${tier}; gate with \`${plugin}\`` : tier;
}

function linkTo(name: string): string {
  return `[${name}](${pathOf(name)})`;
}

function pathOf(name: string): string {
  return `${slugOf(name)}.md`;
}

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  return [head, head.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`)
    .join("\n");
}
