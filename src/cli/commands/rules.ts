import { allRules, explainRule } from "../../batch/engine.js";
import { departmentOf, severityOf, type Rule } from "../../lint/rule.js";
import { loadRules } from "../../project/plugins.js";
import { toJson } from "../../report/escape.js";
import { findFormat } from "../../report/index.js";
import { printDepartment, printPage, printRuleTable } from "../../report/rule-pages.js";
import { requireRules } from "../check/selection.js";
import type { Arguments } from "../flags.js";
import { typedCommand } from "../../project/gem.js";
import { Invocation } from "../invocation.js";
import { EXIT, outputTo, type Terminal } from "../terminal.js";

export async function listRules(args: Arguments, terminal: Terminal): Promise<number> {
  const rules = (await projectRules(args, terminal)).sort((one, other) =>
    one.name < other.name ? -1 : 1,
  );
  const isJson = args.reports.some(({ format }) => format && findFormat(format) === "json");
  const text = isJson ? toJson(rules.map(toEntry)) : printRuleTable(rules).join("\n");
  terminal.stdout.write(`${text}\n`);
  return EXIT.clean;
}

export async function explain(args: Arguments, terminal: Terminal): Promise<number> {
  const { rule: name = "" } = args;
  const { project } = await Invocation.open(args, terminal);
  const rules = requireRules(name, await loadRules(project.plugins), project.gemPlugins);
  const output = outputTo(terminal.stdout, terminal, args.color);
  const rule = rules.find((one) => !one.name.startsWith(`${name}/`));
  output.write(
    rule
      ? printPage(explainRule(rule), output)
      : printDepartment(rules, output, typedCommand(terminal.env)),
  );
  return EXIT.clean;
}

function toEntry(rule: Rule): object {
  const { name, tier, fix = null, aliases = [], why } = rule;
  const department = departmentOf(name);
  return { name, department, tier, severity: severityOf(rule), fix, aliases, why };
}

async function projectRules(args: Arguments, terminal: Terminal): Promise<Rule[]> {
  const { project } = await Invocation.open(args, terminal);
  return allRules(await loadRules(project.plugins), project.gemPlugins);
}
