import { explainRule } from "../src/lint/explain.js";
import { departmentOf, slugOf, type Rule } from "../src/lint/rule.js";

/** The pages of docs/rules/, by path: one for each rule, and an index. */
export function renderPages(
  rules: readonly Rule[],
  printerCops: Readonly<Record<string, string>>,
): Map<string, string> {
  const departments = new Set(rules.map(({ name }) => departmentOf(name)));
  const index = [
    "# Rules",
    "`npm run generate -- --docs` writes these pages from the rules. `standard --explain Rule/Name` prints the same text.",
    ...Array.from(departments, (department) => renderDepartment(department, rules)),
    "## Cops that the printer decides",
    table(["Cop", "Reason"], Object.entries(printerCops).sort()),
  ];
  return new Map([
    ["README.md", `${index.join("\n\n")}\n`],
    ...rules.map((rule) => [pathOf(rule), explainRule(rule)] as const),
  ]);
}

function renderDepartment(department: string, rules: readonly Rule[]): string {
  const rows = rules
    .filter(({ name }) => departmentOf(name) === department)
    .map((rule) => [`[${rule.name}](${pathOf(rule)})`, rule.tier, rule.fix ?? "none"]);
  return `## ${department}\n\n${table(["Rule", "Tier", "Fix"], rows)}`;
}

function pathOf(rule: Rule): string {
  return `${slugOf(rule.name)}.md`;
}

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  return [head, head.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`)
    .join("\n");
}
