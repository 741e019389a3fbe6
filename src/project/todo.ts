// Writes the todo file, in the format that Standard Ruby reads too.
import { dirname } from "node:path";
import { isDeepStrictEqual } from "node:util";
import {
  isMap,
  isNode,
  isSeq,
  parseDocument,
  stringify,
  type Document,
  type ToStringOptions,
} from "yaml";
import { readSettings, replaceFile } from "./disk.js";
import { pathFrom } from "./paths.js";

const HEADER = `# Offenses that were here when \`standard --generate-todo\` ran, and are ignored for now.
# Mend a file, then run \`standard --prune-todo\`.
---
`;

/** Lists are indented as Prettier would, unless the file has them as Standard Ruby writes them. */
function styleOf(text = ""): ToStringOptions {
  return { indentSeq: !/^- /m.test(text), lineWidth: 0 };
}

/** The rules to ignore, by absolute path. */
export type RulesByFile = ReadonlyMap<string, string[]>;

/** One rule that is put off for a path or glob. Without a rule, all are. */
export interface Debt {
  pattern: string;
  rule: string | null;
}

export function writeTodo(todoFile: string, rulesByFile: RulesByFile): void {
  const ignore = Array.from(rulesByFile, ([file, rules]) => ({
    [patternOf(file, todoFile)]: rules,
  }));
  replaceFile(todoFile, HEADER + stringify({ ignore }, { ...styleOf(), version: "1.1" }));
}

/** Keeps the entries and comments that the file has. */
export function addToTodo(todoFile: string, rulesByFile: RulesByFile): void {
  const text = readSettings(todoFile);
  const document = parse(text);
  const items = listOf(document.toJS()?.ignore);
  const given = document.get("ignore", true);
  const list = isSeq(given) && given.items.length > 0 ? given : document.createNode(items);
  document.set("ignore", list);
  const lists = new Map(
    list.items.flatMap((item) =>
      isMap(item) ? item.items.map(({ key, value }) => [String(key), value] as const) : [],
    ),
  );
  for (const [file, rules] of rulesByFile) {
    const pattern = patternOf(file, todoFile);
    const listed = lists.get(pattern);
    // A list with an anchor serves other files too.
    if (isSeq(listed) && !listed.anchor) listed.items.push(...rules);
    else list.items.push(document.createNode({ [pattern]: rules }));
  }
  replaceFile(todoFile, document.toString(styleOf(text)));
}

/** Deletes their lines and no others, where each has a line of its own. */
export function removeFromTodo(todoFile: string, debts: readonly Debt[]): void {
  const text = readSettings(todoFile);
  const document = parse(text);
  const keys = new Set(debts.map(({ pattern, rule }) => `${pattern}\0${rule ?? "AllCops"}`));
  const isPaid: IsPaid = (pattern, rule = "AllCops") =>
    keys.has(`${pattern}\0${rule}`) || keys.has(`${pattern}\0AllCops`);
  const settings = document.toJS();
  const wanted = { ...settings, ignore: unpaid(listOf(settings.ignore), isPaid) };
  const shortened = withoutLines(text, paidNodes(document, isPaid));
  const comments = /^(?:\s*#.*\n)*/.exec(text)?.[0];
  const rewritten = (): string =>
    `${comments}---\n${stringify(wanted, { ...styleOf(text), ...READING })}`;
  replaceFile(todoFile, readsAs(shortened, wanted) ? shortened : rewritten());
}

type IsPaid = (pattern: unknown, rule?: unknown) => boolean;

/** Every value is text, as typed. */
const READING = { schema: "failsafe", uniqueKeys: false } as const;

function parse(text: string): Document {
  return parseDocument(text, READING);
}

function patternOf(file: string, todoFile: string): string {
  return pathFrom(dirname(todoFile), file).replace(/[*?[\]{}\\]/g, "\\$&");
}

/** One value stands for a list of one. */
function listOf(value: unknown): unknown[] {
  return [value].flat().filter(Boolean);
}

function unpaid(items: unknown[], isPaid: IsPaid): unknown[] {
  return items.flatMap((item): unknown[] => {
    if (typeof item === "string") return isPaid(item) ? [] : [item];
    const pairs = Object.entries(item as object).flatMap(([pattern, value]) => {
      const rules = listOf(value).filter((rule) => !isPaid(pattern, rule));
      if (rules.length === listOf(value).length) return [[pattern, value]];
      return rules.length > 0 ? [[pattern, rules]] : [];
    });
    return pairs.length > 0 ? [Object.fromEntries(pairs)] : [];
  });
}

function paidNodes(document: Document, isPaid: IsPaid): unknown[] {
  const list = document.get("ignore", true);
  return (isSeq(list) ? list.items : []).flatMap((item) => {
    if (!isMap(item)) return isPaid(item) ? [item] : [];
    return item.items.flatMap(({ key, value }) => {
      const rules = isSeq(value) ? value.items : [value];
      const paid = rules.filter((rule) => isPaid(key, rule));
      return paid.length === rules.length ? [key, ...paid] : paid;
    });
  });
}

function withoutLines(text: string, nodes: unknown[]): string {
  const starts = new Set(
    nodes.map((node) => isNode(node) && node.range && text.lastIndexOf("\n", node.range[0]) + 1),
  );
  return text.replace(/[^\n]*\n?/g, (line, start: number) => (starts.has(start) ? "" : line));
}

function readsAs(text: string, wanted: unknown): boolean {
  const document = parse(text);
  try {
    return document.errors.length === 0 && isDeepStrictEqual(document.toJS(), wanted);
  } catch {
    // An alias has lost its anchor.
    return false;
  }
}
