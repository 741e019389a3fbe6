import { severityOf, type Rule } from "./rule.js";

const TIER_NOTES = {
  gate: "gate, which fails the run",
  advice: "advice, which is counted and does not fail the run",
  named: "named, which runs only with `--only`",
};

/** The examples for the limits on length run to 100 lines. */
const MAX_EXAMPLE_LINES = 25;

const FIX_NOTES = { safe: "`--fix`", unsafe: "`--fix-unsafely`" };

const TEMPLATE_NOTES = {
  never: "does not run",
  withinTag: "reports only code that lies within one tag",
};

/** Markdown that also reads well in a terminal: the text of `--explain` and the rule's page. */
export function explainRule(rule: Rule): string {
  const where = rule.example?.path ? ` (in \`${rule.example.path}\`)` : "";
  const sections = [
    `# ${rule.name}`,
    rule.why,
    factsOf(rule).join("\n"),
    `## Bad${where}\n\n${codeBlock(rule.bad)}`,
    `## Good\n\n${codeBlock(rule.good)}`,
  ];
  if (rule.fixSafety) sections.push(`## Fix safety\n\n${rule.fixSafety}`);
  if (rule.differs) sections.push(`## Difference from RuboCop\n\n${rule.differs}`);
  return `${sections.join("\n\n")}\n`;
}

function factsOf(rule: Rule): string[] {
  const facts = {
    Tier: TIER_NOTES[rule.tier],
    Plugin: rule.plugin && `in the gate where \`plugins\` lists \`${rule.plugin}\``,
    Severity: severityOf(rule),
    Fix: rule.fix ? `${rule.fix}, with ${FIX_NOTES[rule.fix]}` : "none",
    "From Ruby": rule.minRuby?.toFixed(1),
    "Up to Ruby": rule.maxRuby?.toFixed(1),
    Requires: Object.entries(rule.requires ?? {})
      .map(([gem, requirement]) => `\`${gem} ${requirement}\``)
      .join(", "),
    Paths: rule.paths && `\`${rule.paths}\``,
    "Excluded paths": rule.excludedPaths && `\`${rule.excludedPaths}\``,
    "In ERB templates": rule.inTemplates && TEMPLATE_NOTES[rule.inTemplates],
    "Also named": rule.aliases?.join(", "),
  };
  return Object.entries(facts).flatMap(([label, value]) => (value ? `- ${label}: ${value}` : []));
}

function codeBlock(code: string): string {
  return `\`\`\`ruby\n${shorten(code.trimEnd())}\n\`\`\``;
}

function shorten(code: string): string {
  const lines = code.split("\n");
  if (lines.length <= MAX_EXAMPLE_LINES) return code;
  const hidden = lines.slice(3, -2);
  return lines.toSpliced(3, hidden.length, `  # … ${hidden.length} more lines`).join("\n");
}
