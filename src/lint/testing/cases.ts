import { DEFAULT_RUBY_VERSION, type Rule, type Setting } from "../rule.js";
import { lockfileText } from "./lockfile.js";

/** Carets under an offense. Lines and columns count from 1, columns in characters. */
export interface Mark {
  line: number;
  column: number;
  /** How much of the offense lies on its first line; at least 1. */
  length: number;
  message: string | null;
}

export interface RuleCase extends Setting {
  /** Where the case starts in the text of cases. */
  line: number;
  /** Without the caret lines. */
  code: string;
  marks: Mark[];
  /** The code after all fixes; null when the case does not say. */
  fixed: string | null;
  /** `fixed` takes a fix that the rule marks as unsafe. */
  unsafe: boolean;
  /** The cop of the same name is known to answer otherwise. */
  differs: boolean;
}

const DEFAULT_PATH = "lib/example.rb";

const CASE_HEADER = /^===(?: (.*))?$/;
const SECTION_HEADER = /^---(?: (unsafe|unchanged|file \S+))?$/;
const CARETS = /^( *)(\^+)(?: (.*))?$/;

interface Part {
  header: string;
  /** The index of the first of `lines`. */
  offset: number;
  lines: string[];
}

/** Reads the format described in docs/custom-rules.md. */
export function parseCases(text: string): RuleCase[] {
  return split(dedent(text.split(/\r?\n/)), CASE_HEADER)
    .filter((part) => part.header !== "" || join(part.lines) !== "")
    .map(parseCase);
}

/** The case's own setting, else that of the rule's example, else a file in `lib/` on Ruby 3.1. */
export function settingOf(rule: Rule, own: Setting = {}): Required<Setting> {
  const { example = {}, minRuby = 0, maxRuby = Infinity } = rule;
  const supported = Math.min(Math.max(DEFAULT_RUBY_VERSION, minRuby), maxRuby);
  const gems = { ...oldestGemsFor(rule), ...example.gems, ...own.gems };
  const lockfile = Object.keys(gems).length > 0 && { "Gemfile.lock": lockfileText(gems) };
  return {
    path: own.path ?? example.path ?? DEFAULT_PATH,
    rubyVersion: own.rubyVersion ?? example.rubyVersion ?? supported,
    files: { ...lockfile, ...example.files, ...own.files },
    gems,
    plugins: own.plugins ?? example.plugins ?? (rule.plugin ? [rule.plugin] : []),
    beside: example.beside ?? [],
  };
}

/** The version that each of the rule's requirements names first. */
function oldestGemsFor({ requires = {} }: Rule): Record<string, string> {
  const named = (requirement: string): string => /\d[\w.]*/.exec(requirement)?.[0] ?? "0";
  return Object.fromEntries(Object.entries(requires).map(([gem, text]) => [gem, named(text)]));
}

/** Draws the carets back under the code. */
export function drawMarks(code: string, marks: readonly Mark[]): string {
  const draw = ({ column, length, message }: Mark): string =>
    `${" ".repeat(column - 1)}${"^".repeat(length)} ${message ?? ""}`.trimEnd();
  return code
    .split("\n")
    .flatMap((text, index) => [text, ...marks.filter(({ line }) => line === index + 1).map(draw)])
    .join("\n");
}

function parseCase({ header, offset, lines }: Part): RuleCase {
  const [source, ...sections] = split(lines, SECTION_HEADER);
  const fix = sections.find((section) => !section.header.startsWith("file "));
  // A template literal opens with a line break. It is part of the case only if the output has it too.
  const outputHasBreak = fix?.header !== "unchanged" && fix?.lines[0] === "";
  const skipped = Number(offset === 0 && lines[0] === "" && !outputHasBreak);
  const { code, marks } = readMarks(source.lines.slice(skipped));
  const files = sections
    .filter((section) => section.header.startsWith("file "))
    .map((section) => [section.header.slice("file ".length), join(section.lines)] as const);
  const words = header.split(" ");
  const option = (name: string): string | undefined =>
    words.find((word) => word.startsWith(`${name}=`))?.slice(name.length + 1);
  const list = (name: string): string[] | undefined => option(name)?.split(",").filter(Boolean);
  const version = option("ruby");
  return {
    line: offset + skipped + 1,
    code,
    marks,
    fixed: fix ? (fix.header === "unchanged" ? code : join(fix.lines)) : null,
    unsafe: fix?.header === "unsafe",
    differs: words.includes("differs") || words.includes("differs:"),
    path: option("path"),
    rubyVersion: version === undefined ? undefined : Number(version),
    files: Object.fromEntries(files),
    gems: Object.fromEntries(list("gems")?.map((gem) => gem.split("@")) ?? []),
    plugins: list("plugins"),
  };
}

/** Takes off the indentation that all lines share, as in a template literal. */
function dedent(lines: readonly string[]): string[] {
  const margin = Math.min(...lines.map((line) => line.search(/\S/)).filter((at) => at >= 0));
  return lines.map((line) => line.slice(margin));
}

function readMarks(lines: readonly string[]): Pick<RuleCase, "code" | "marks"> {
  const code: string[] = [];
  const marks: Mark[] = [];
  for (const line of lines) {
    const [, indent = "", carets, message = null] = CARETS.exec(line) ?? [];
    if (carets === undefined) code.push(line);
    else
      marks.push({ line: code.length, column: indent.length + 1, length: carets.length, message });
  }
  return { code: join(code), marks };
}

function split(lines: readonly string[], header: RegExp): [Part, ...Part[]] {
  let part: Part = { header: "", offset: 0, lines: [] };
  const parts: [Part, ...Part[]] = [part];
  for (const [index, line] of lines.entries()) {
    const match = header.exec(line);
    if (match) parts.push((part = { header: match[1] ?? "", offset: index + 1, lines: [] }));
    else part.lines.push(line);
  }
  return parts;
}

/** Blank lines at the end only set the parts apart. */
function join(lines: readonly string[]): string {
  const kept = lines.slice(0, lines.findLastIndex((line) => line !== "") + 1);
  return kept.map((line) => `${line}\n`).join("");
}
