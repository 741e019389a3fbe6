// Writes imported settings to `.standard.yml` and `.standard_todo.yml`.
import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { stringify } from "yaml";
import { CONFIG_FILE, type IgnoreEntry, TODO_FILE } from "../../project/config.js";
import { digest, readOptional, rewriteFile } from "../../project/disk.js";
import { UserError } from "../../project/errors.js";
import type { Imported } from "./imported.js";
import { SettingsText } from "./settings-text.js";
import { counted, indented } from "./wording.js";

/** Each clone runs `--init` for its hook, and must not bring back what the team has since deleted. */
const RECORD = /^# `standard --init` imported (.+?) and will not do so again\./gm;

const TODO_HEADER = `# Offenses that RuboCop's todo file put off. Mend a file, then delete its entry.\n`;

/** The files whose settings an earlier run imported. */
export function importedBefore(cwd: string): string[] {
  const records = (readOptional(join(cwd, CONFIG_FILE)) ?? "").matchAll(RECORD);
  return Array.from(records, ([, source = ""]) => source);
}

/** Gives a sentence for each thing that it did. */
export function writeImports(
  cwd: string,
  imports: readonly Imported[],
  parent: string | null,
): string[] {
  if (imports.length === 0) return [];
  const said: string[] = [];
  const todo = imports.flatMap((one) => one.todo);
  if (todo.length > 0) {
    edit(cwd, TODO_FILE, TODO_HEADER, (settings) => addIgnores(settings, todo, TODO_FILE));
    const paths = new Set(todo.map(({ pattern }) => pattern)).size;
    said.push(`Imported RuboCop's todo list into ${TODO_FILE}: ${counted(paths, "path")}.`);
  }

  const isNew = !existsSync(join(cwd, CONFIG_FILE));
  edit(cwd, CONFIG_FILE, "", (settings) => {
    // A package's new file would otherwise cut it off from the settings that it had from above.
    if (isNew && parent) settings.add("extends", parent);
    for (const { source, rubyVersion, ignore } of imports) {
      const hasVersion = !!rubyVersion && addVersion(settings, rubyVersion);
      addIgnores(settings, ignore, CONFIG_FILE);
      const what = [
        ...(hasVersion ? [`Ruby ${rubyVersion.toFixed(1)}`] : []),
        ...summaryOf(ignore),
      ];
      said.push(
        what.length > 0
          ? `Imported ${source} into ${CONFIG_FILE}: ${what.join(", ")}.`
          : `${source} names no files or rules to skip. Noted in ${CONFIG_FILE} that it was read.`,
      );
    }
    const lineEnd = settings.text.includes("\r\n") ? "\r\n" : "\n";
    const records = imports.map(
      ({ source }) =>
        `# \`standard --init\` imported ${source} and will not do so again.${lineEnd}`,
    );
    settings.text = settings.text.replace(/^\ufeff?/, (mark) => mark + records.join(""));
  });
  return said;
}

function addVersion(settings: SettingsText, version: number): boolean {
  if (settings.get("ruby_version") !== undefined) return false;
  return settings.add("ruby_version", Number.isInteger(version) ? version.toFixed(1) : version);
}

function addIgnores(settings: SettingsText, entries: readonly IgnoreEntry[], name: string): void {
  const known = [settings.get("ignore")].flat();
  const items = itemsFor(entries).filter(
    (item) => !known.some((one) => isDeepStrictEqual(one, item)),
  );
  if (items.length === 0 || settings.extend("ignore", items)) return;
  const lines = indented(stringify(items).trimEnd().split("\n")).join("\n");
  throw new UserError(`${name} was left alone, as its \`ignore\` is no plain list. Add:\n${lines}`);
}

/** Whole files first, then each pattern once with all its rules. */
function itemsFor(entries: readonly IgnoreEntry[]): unknown[] {
  const whole = new Set(entries.filter(({ rules }) => !rules).map(({ pattern }) => pattern));
  const byPattern = new Map<string, Set<string>>();
  for (const { pattern, rules } of entries) {
    if (rules && !whole.has(pattern)) {
      byPattern.set(pattern, new Set([...(byPattern.get(pattern) ?? []), ...rules]));
    }
  }
  return [
    ...whole,
    ...Array.from(byPattern, ([pattern, rules]) => ({ [pattern]: [...rules].sort() })),
  ];
}

function summaryOf(entries: readonly IgnoreEntry[]): string[] {
  const count = (names: string[]): number => new Set(names).size;
  const rulesOf = (isEverywhere: boolean): number =>
    count(
      entries.flatMap(
        ({ pattern, rules }) => ((pattern === "**/*") === isEverywhere && rules) || [],
      ),
    );
  const parts = [
    [count(entries.flatMap(({ pattern, rules }) => (rules ? [] : pattern))), "path", "to skip"],
    [rulesOf(false), "rule", "skipped in some files"],
    [rulesOf(true), "rule", 'turned off (under "**/*"; delete a line to adopt its rule)'],
  ] as const;
  return parts.flatMap(([number, noun, rest]) =>
    number ? `${counted(number, noun)} ${rest}` : [],
  );
}

function edit(
  cwd: string,
  name: string,
  header: string,
  change: (settings: SettingsText) => void,
): void {
  const file = join(cwd, name);
  const bytes = existsSync(file) ? readFileSync(file) : null;
  if (bytes && (!isUtf8(bytes) || bytes.includes(0))) {
    throw new UserError(`${name} was left alone. Save it as UTF-8, and run --init again.`);
  }
  const settings = new SettingsText(bytes?.toString() ?? header);
  change(settings);
  if (!bytes) writeFileSync(file, settings.text, { flag: "wx" });
  else if (settings.text !== bytes.toString())
    rewriteFile(file, Buffer.from(settings.text), digest(bytes));
}
