// How the names in RuboCop's settings stand to our rules.
import { allRules, findRules, PRINTER_COPS } from "../../../batch/engine.js";
import { listed } from "../wording.js";
import { isOff, type RubocopConfig } from "./config.js";

export const LINE_LENGTH = "Layout/LineLength";
export const INDENTATION = "Layout/IndentationWidth";

/** What is carried over, or changes nothing that a cop finds. */
const HARMLESS_SETTINGS =
  /^(Enabled|Exclude|inherit_mode|Description|Details|StyleGuide|References?|Version\w+)$/;

/** RuboCop takes `StringLiterals` for `Style/StringLiterals`. */
export function qualifyCop(name: string): string {
  if (/^((Metrics|Style)\/)?LineLength$/.test(name)) return LINE_LENGTH;
  if (name.includes("/") || findRules(name).length > 0) return name;
  const names = [...allRules().map((rule) => rule.name), ...Object.keys(PRINTER_COPS)];
  return names.find((one) => one.endsWith(`/${name}`)) ?? name;
}

/** The names under which to skip a cop or department; none if no rule stands for it. */
export function namesToSkip(name: string): string[] {
  // Few teams that excuse a file from one Layout cop want it never formatted.
  if (name.startsWith("Layout/") || name === "Lint/Syntax") return [];
  return findRules(name).length > 0 ? [name] : [];
}

/** What `Enabled: false` turns off. A team that turned Layout off did so to make way for a formatter. */
export function namesTurnedOff(name: string, config: RubocopConfig): string[] {
  if (name === "Layout") return [];
  const rules = findRules(name).map((rule) => rule.name);
  const stillOn = rules.filter((rule) => config.get(rule)?.get("Enabled")?.[0]?.value === true);
  if (stillOn.length === 0) return namesToSkip(name);
  return rules.filter((rule) => !stillOn.includes(rule)).flatMap(namesToSkip);
}

/** A sentence for each kind of cop whose settings have no place here. */
export function copsLeft(config: RubocopConfig): string[] {
  const [layout, configured, missing]: [string[], string[], string[]] = [[], [], []];
  const forRails: string[] = [];
  for (const [name, section] of config) {
    if (name === "AllCops" || name === "inherit_mode") continue;
    const settings = [...section.keys()].filter((key) => !HARMLESS_SETTINGS.test(key));
    if (name.startsWith("Layout/") || Object.hasOwn(PRINTER_COPS, name)) {
      const isCarried = [LINE_LENGTH, INDENTATION].includes(name) && !section.has("Exclude");
      if (!isCarried && (isOff(section) || section.has("Exclude") || settings.length > 0)) {
        layout.push(name);
      }
    } else if (name === "Layout") {
      if (isOff(section)) layout.push(name);
    } else if (!isOff(section)) {
      const rules = findRules(name);
      if (rules.length === 0) missing.push(name);
      else if (rules.every(({ tier, plugin }) => plugin && tier === "named")) forRails.push(name);
      else if (settings.length > 0) configured.push(`${name} (${settings.join(", ")})`);
    }
  }
  const kinds = [
    ["The formatter decides these in every file", layout],
    ["These run with their fixed settings", configured],
    ["These run only with standard-rails under `plugins`, and with its settings", forRails],
    ["These cops have no rule here", missing],
  ] as const;
  return kinds.flatMap(([why, names]) => (names.length > 0 ? `${why}: ${listed(names)}.` : []));
}
